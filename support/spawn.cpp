#include "support/spawn.hpp"

#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <utility>

#include "support/files.hpp"
#include "support/process.hpp"
#include "support/usage_error.hpp"

extern char** environ;  // NOLINT(readability-redundant-declaration): not every libc declares it.

namespace funarg {
namespace {

// Files, unlike pipes, cannot fill up and leave two processes waiting for each other.
OpenFile scratch_file(std::string_view content = {}) {
  OpenFile file(std::tmpfile());
  const bool written =
      file && (content.empty() || std::fwrite(content.data(), content.size(), 1, file.get()) == 1);
  if (!written || std::fflush(file.get()) != 0) throw UsageError("cannot write a temporary file");
  std::rewind(file.get());
  return file;
}

std::string content_of(const OpenFile& file) {
  std::rewind(file.get());
  return read_stream(file.get(), "a temporary file");
}

std::vector<char*> null_ended(std::vector<std::string>& words) {
  std::vector<char*> pointers;
  pointers.reserve(words.size() + 1);
  for (std::string& word : words) pointers.push_back(word.data());
  pointers.push_back(nullptr);
  return pointers;
}

}  // namespace

int spawn(pid_t& child, std::vector<std::string> command, const posix_spawn_file_actions_t& actions,
          int flags, std::vector<std::string> environment) {
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t signals;
  sigemptyset(&signals);
  posix_spawnattr_setsigmask(&attributes, &signals);
  sigaddset(&signals, SIGPIPE);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  posix_spawnattr_setflags(
      &attributes, static_cast<short>(flags | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF));

  const std::vector<char*> words = null_ended(command);
  const std::vector<char*> settings = null_ended(environment);
  const int failure = posix_spawnp(&child, words[0], &actions, &attributes, words.data(),
                                   environment.empty() ? environ : settings.data());
  posix_spawnattr_destroy(&attributes);
  return failure;
}

std::optional<Finished> run_process(std::vector<std::string> command, std::string_view input) {
  const std::array<OpenFile, 3> streams{scratch_file(input), scratch_file(), scratch_file()};
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int number = 0; const OpenFile& stream : streams)
    posix_spawn_file_actions_adddup2(&actions, fileno(stream.get()), number++);
  pid_t child = 0;
  const int failure = spawn(child, std::move(command), actions);
  posix_spawn_file_actions_destroy(&actions);
  if (failure != 0) return std::nullopt;
  int status = 0;
  while (waitpid(child, &status, 0) == -1 && errno == EINTR) continue;
  return Finished{WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                  content_of(streams[1]), content_of(streams[2])};
}

}  // namespace funarg
