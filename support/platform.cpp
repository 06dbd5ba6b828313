#include "support/platform.hpp"

#include <sys/resource.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/auxv.h>
#include <sys/prctl.h>
#endif

#include <chrono>
#include <csignal>
#include <cstdint>
#include <ctime>
#include <fstream>
#include <sstream>
#include <thread>

#include "support/process.hpp"

namespace funarg {
namespace {

enum class Platform : std::uint8_t { linux_with_proc, macos, posix };

#ifdef __APPLE__
constexpr Platform native_platform = Platform::macos;
constexpr std::size_t unit_of_maxrss = 1;
#elif defined(__linux__)
constexpr Platform native_platform = Platform::linux_with_proc;
constexpr std::size_t unit_of_maxrss = 1024;
#else
constexpr Platform native_platform = Platform::posix;
constexpr std::size_t unit_of_maxrss = 1024;
#endif

Platform find_platform() {
  if (setting("FUNARG_PLATFORM") == "macos") return Platform::macos;
  const bool lacks_proc =
      native_platform == Platform::linux_with_proc && access("/proc/self/statm", R_OK) != 0;
  return lacks_proc || setting("FUNARG_PLATFORM") == "posix" ? Platform::posix : native_platform;
}

bool runs_on(Platform wanted) {
  static const Platform platform = find_platform();
  return platform == wanted;
}

double seconds_of(const timeval& time) {
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
}

#ifdef __linux__
Usage usage_from_proc(pid_t process) {
  const std::string folder = "/proc/" + std::to_string(process);
  std::size_t all_pages = 0;
  std::size_t resident_pages = 0;
  std::ifstream(folder + "/statm") >> all_pages >> resident_pages;
  std::string status;
  std::getline(std::ifstream(folder + "/stat"), status);
  clockid_t clock{};
  timespec time{};
  if (clock_getcpuclockid(process, &clock) == 0) clock_gettime(clock, &time);
  // Waiting for a processor or for the disk is not sleeping, so a busy machine gets nobody blamed.
  return {static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9,
          resident_pages * static_cast<std::size_t>(sysconf(_SC_PAGESIZE)),
          status.find(") S ") != std::string::npos};
}
#endif

// As a shell would have found it.
std::filesystem::path find_command(const std::string& name) {
  if (name.find('/') != std::string::npos) return name;
  std::istringstream folders(setting("PATH").value_or(""));
  for (std::string folder; std::getline(folders, folder, ':');) {
    std::filesystem::path candidate = std::filesystem::path(folder) / name;
    std::error_code ignored;
    if (is_regular_file(candidate, ignored) && access(candidate.c_str(), X_OK) == 0)
      return candidate;
  }
  return {};
}

}  // namespace

#ifdef __linux__
bool can_load_libraries() { return getauxval(AT_BASE) != 0; }  // The system's loader is there.
#elif !defined(__EMSCRIPTEN__)
bool can_load_libraries() { return true; }
#endif

std::vector<std::string> plugin_link_flags() {
  if (runs_on(Platform::macos)) return {"-shared", "-undefined", "dynamic_lookup"};
  return {"-shared"};
}

std::optional<std::filesystem::path> jupyter_data_folder() {
  if (const auto chosen = setting("JUPYTER_DATA_DIR")) return *chosen;
  const bool is_mac = runs_on(Platform::macos);
  if (const auto data = setting("XDG_DATA_HOME"); data && !is_mac) return *data + "/jupyter";
  if (const auto home = setting("HOME"))
    return *home + (is_mac ? "/Library/Jupyter" : "/.local/share/jupyter");
  return std::nullopt;
}

std::optional<std::filesystem::path> own_executable(const std::string& called_as) {
  std::error_code missing;
  const std::filesystem::path file = std::filesystem::canonical(
      runs_on(Platform::linux_with_proc) ? "/proc/self/exe" : find_command(called_as), missing);
  return missing ? std::nullopt : std::optional(file);
}

void end_with(pid_t parent) {
#ifdef __linux__
  if (runs_on(Platform::linux_with_proc) && prctl(PR_SET_PDEATHSIG, SIGKILL) == 0) return;
#endif
  std::thread([parent] {
    while (getppid() == parent) std::this_thread::sleep_for(std::chrono::milliseconds(100));
    _exit(1);
  }).detach();
}

void UsageMeter::start_in_child() {
  if (runs_on(Platform::linux_with_proc)) return;
  report();
  std::thread([this] {
    for (;; report()) std::this_thread::sleep_for(std::chrono::milliseconds(5));
  }).detach();
}

void UsageMeter::report() {
  constexpr double cost_of_reporting = 0.0005;
  rusage used{};
  getrusage(RUSAGE_SELF, &used);
  const double seconds = seconds_of(used.ru_utime) + seconds_of(used.ru_stime);
  is_asleep_ = seconds - seconds_.exchange(seconds) < cost_of_reporting;
  resident_ = static_cast<std::size_t>(used.ru_maxrss) * unit_of_maxrss;
}

Usage UsageMeter::read([[maybe_unused]] pid_t child) const {
#ifdef __linux__
  if (runs_on(Platform::linux_with_proc)) return usage_from_proc(child);
#endif
  return {seconds_, resident_, is_asleep_};
}

}  // namespace funarg
