#include "examiner/talk/child.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>

#include "support/spawn.hpp"
#include "support/usage_error.hpp"

extern char** environ;  // NOLINT(readability-redundant-declaration): not every libc declares it.

namespace funarg::examiner {
namespace {

struct Ends {
  int ours = -1;
  int theirs = -1;
};

// Programs hold back what they write to a pipe, and one that hangs would never give its answer. To
// a terminal they write each line at once.
Ends open_channel() {
  Ends ends{posix_openpt(O_RDWR | O_NOCTTY)};
  if (ends.ours >= 0 && grantpt(ends.ours) == 0 && unlockpt(ends.ours) == 0)
    ends.theirs = open(ptsname(ends.ours), O_RDWR | O_NOCTTY);
  if (termios mode{}; ends.theirs >= 0 && tcgetattr(ends.theirs, &mode) == 0) {
    cfmakeraw(&mode);
    tcsetattr(ends.theirs, TCSANOW, &mode);
    winsize size{.ws_row = 50, .ws_col = 1'000, .ws_xpixel = 0, .ws_ypixel = 0};
    ioctl(ends.theirs, TIOCSWINSZ, &size);
  } else {
    for (const int end : {ends.ours, ends.theirs}) close(end);
    std::array<int, 2> both{};
    if (pipe(both.data()) != 0) throw UsageError("cannot open a pipe");
    ends = {both[0], both[1]};
  }
  for (const int end : {ends.ours, ends.theirs}) fcntl(end, F_SETFD, FD_CLOEXEC);
  fcntl(ends.ours, F_SETFL, O_NONBLOCK);
  return ends;
}

// Ours, but that the terminal can do nothing but show lines.
std::vector<std::string> environment_in(const std::filesystem::path& folder) {
  std::vector<std::string> settings{"TERM=dumb"};
  if (!folder.empty()) settings.push_back("PWD=" + folder.string());
  for (char** entry = environ; *entry; ++entry) {
    const std::string_view text = *entry;
    if (!text.starts_with("TERM=") && (folder.empty() || !text.starts_with("PWD=")))
      settings.emplace_back(text);
  }
  return settings;
}

}  // namespace

Child::Child(const Launch& launch) {
  const Ends ends = open_channel();
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, launch.input.c_str(), O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, ends.theirs, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, ends.theirs, STDERR_FILENO);
  if (!launch.folder.empty()) posix_spawn_file_actions_addchdir_np(&actions, launch.folder.c_str());
  // In a session of its own it cannot reach the user's terminal either.
  const int failure =
      spawn(process_, launch.command, actions, POSIX_SPAWN_SETSID, environment_in(launch.folder));
  posix_spawn_file_actions_destroy(&actions);
  close(ends.theirs);
  if (failure != 0) {
    close(ends.ours);
    throw UsageError("cannot start `" + launch.command[0] + "`: " + std::strerror(failure));
  }
  output_ = ends.ours;
}

// Until the leader has been waited for, no other group can get its number.
Child::~Child() {
  kill(-process_, SIGKILL);
  close(output_);
  while (waitpid(process_, nullptr, 0) == -1 && errno == EINTR) continue;
}

bool Child::read_into(std::string& text) const {
  // Asked first, so that all it has written is read below. Its children may hold the channel open.
  siginfo_t state{};
  const bool has_ended =
      waitid(P_PID, static_cast<id_t>(process_), &state, WEXITED | WNOHANG | WNOWAIT) != 0 ||
      state.si_pid != 0;
  std::array<char, 16'384> buffer{};
  const ssize_t count = read(output_, buffer.data(), buffer.size());
  if (count <= 0) return count < 0 && (errno == EAGAIN || errno == EINTR) && !has_ended;
  text.append(buffer.data(), static_cast<std::size_t>(count));
  return true;
}

void wait_for_output(const std::vector<int>& descriptors, int milliseconds) {
  std::vector<pollfd> outputs;
  outputs.reserve(descriptors.size());
  for (const int descriptor : descriptors) outputs.push_back({descriptor, POLLIN, 0});
  poll(outputs.data(), static_cast<nfds_t>(outputs.size()), milliseconds);
}

}  // namespace funarg::examiner
