// The command on a terminal of its own, typed at as a person would.
#pragma once

#include <sys/types.h>

#include <string>
#include <vector>

namespace funarg::test {

class PseudoTerminal {
 public:
  // `home` is where it may keep its history.
  PseudoTerminal(std::vector<std::string> arguments, const std::string& home);
  PseudoTerminal(const PseudoTerminal&) = delete;
  PseudoTerminal& operator=(const PseudoTerminal&) = delete;
  ~PseudoTerminal();

  void type(const std::string& keys) const;
  // Gives what has appeared since the last time, up to and with `text`. Fails if that never comes.
  std::string await(const std::string& text);
  int exit_status();

 private:
  // False once the command has ended.
  bool read_more();

  int device_ = -1;
  pid_t child_ = 0;
  std::string unread_;
};

}  // namespace funarg::test
