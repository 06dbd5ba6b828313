#include "tests/pseudo_terminal.hpp"

#include <poll.h>
#include <pty.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <utility>

#include "tests/catch.hpp"

namespace funarg::test {

PseudoTerminal::PseudoTerminal(std::vector<std::string> arguments, const std::string& home) {
  arguments.insert(arguments.begin(), {"env", "-u", "XDG_STATE_HOME", "HOME=" + home, "TERM=xterm",
                                       "NO_COLOR=1", "LC_ALL=C", FUNARG_COMMAND});
  std::vector<char*> words(arguments.size() + 1);
  for (std::size_t i = 0; i < arguments.size(); ++i) words[i] = arguments[i].data();
  const winsize size{.ws_row = 40, .ws_col = 200, .ws_xpixel = 0, .ws_ypixel = 0};
  child_ = forkpty(&device_, nullptr, nullptr, &size);
  if (child_ == 0) _exit(execvp(words[0], words.data()));
  REQUIRE(child_ > 0);
}

PseudoTerminal::~PseudoTerminal() {
  if (child_ != 0 && kill(child_, SIGKILL) == 0) waitpid(child_, nullptr, 0);
  close(device_);
}

void PseudoTerminal::type(const std::string& keys) const {
  REQUIRE(write(device_, keys.data(), keys.size()) == std::ssize(keys));
}

bool PseudoTerminal::read_more() {
  constexpr int patience = 60'000;  // Milliseconds; it only keeps a broken test from hanging.
  pollfd readable{device_, POLLIN, 0};
  REQUIRE(poll(&readable, 1, patience) == 1);
  std::array<char, 4096> chunk{};
  const ssize_t count = read(device_, chunk.data(), chunk.size());
  if (count > 0) unread_.append(chunk.data(), static_cast<std::size_t>(count));
  std::erase(unread_, '\r');
  return count > 0;
}

std::string PseudoTerminal::await(const std::string& text) {
  while (unread_.find(text) == std::string::npos) {
    if (!read_more()) FAIL("waited for `" << text << "`, and got: " << unread_);
  }
  const std::size_t end = unread_.find(text) + text.size();
  return std::exchange(unread_, unread_.substr(end)).substr(0, end);
}

int PseudoTerminal::exit_status() {
  while (read_more()) continue;
  int status = 0;
  waitpid(std::exchange(child_, 0), &status, 0);
  return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

}  // namespace funarg::test
