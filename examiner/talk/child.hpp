// One run of somebody's interpreter, which may crash, hang, print for ever or start others.
#pragma once

#include <sys/types.h>

#include <filesystem>
#include <string>
#include <vector>

namespace funarg::examiner {

struct Launch {
  std::vector<std::string> command;  // No shell sees it.
  std::filesystem::path folder;      // To run in. Empty for our own.
  std::filesystem::path input;
};

// It leads a process group of its own, all of which ends with this object.
class Child {
 public:
  // Throws a `UsageError` where it cannot be started.
  explicit Child(const Launch& launch);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child();

  // Is readable when there is output, on either stream.
  [[nodiscard]] int descriptor() const { return output_; }
  // Appends some of that, without waiting. False once there will be no more.
  bool read_into(std::string& text) const;

 private:
  pid_t process_ = 0;
  int output_ = -1;
};

// Returns when one of these descriptors is readable, or after that time.
void wait_for_output(const std::vector<int>& descriptors, int milliseconds);

}  // namespace funarg::examiner
