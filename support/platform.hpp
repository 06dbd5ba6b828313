// All that differs between Linux, macOS and other POSIX systems.
//
// FUNARG_PLATFORM=posix or macos makes Linux take that system's paths, so that they can be tested.
#pragma once

#include <sys/types.h>

#include <atomic>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace funarg {

// Not so in WebAssembly, nor in a command that has the C library built into it.
#ifdef __EMSCRIPTEN__
constexpr bool can_load_libraries() { return false; }
#else
bool can_load_libraries();
#endif

// What lets a shared library use the symbols of the program that loads it.
std::vector<std::string> plugin_link_flags();

// Where Jupyter looks for a user's kernels. Nothing where the user has no home.
std::optional<std::filesystem::path> jupyter_data_folder();

// The file of this program, which was started as `called_as`. Nothing where it cannot be found.
std::optional<std::filesystem::path> own_executable(const std::string& called_as);

// For a forked process: it is not to outlive its `parent`, however that ends.
void end_with(pid_t parent);

struct Usage {
  double seconds = 0;  // Of processor time.
  std::size_t resident = 0;
  bool is_asleep = false;
};

// Tells a parent what its child uses. It has to lie in memory that the two share.
class UsageMeter {
 public:
  void start_in_child();
  [[nodiscard]] Usage read(pid_t child) const;

 private:
  void report();

  // Where the system tells nothing about other processes, the child keeps these up to date.
  std::atomic<double> seconds_{0};
  std::atomic<std::size_t> resident_{0};
  std::atomic<bool> is_asleep_{false};
};

}  // namespace funarg
