#include "support/process.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>

#include "support/files.hpp"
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

std::optional<pid_t> spawn(const std::vector<char*>& words,
                           const std::array<OpenFile, 3>& streams) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int number = 0; const OpenFile& stream : streams) {
    posix_spawn_file_actions_adddup2(&actions, fileno(stream.get()), number++);
  }
  // However this process treats signals, the child gets the usual treatment.
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t signals;
  sigemptyset(&signals);
  posix_spawnattr_setsigmask(&attributes, &signals);
  sigaddset(&signals, SIGPIPE);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);

  pid_t child = 0;
  const int failure = posix_spawnp(&child, words[0], &actions, &attributes, words.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return failure == 0 ? std::optional(child) : std::nullopt;
}

}  // namespace

std::optional<std::string> setting(const char* name) {
  const char* value = std::getenv(name);
  return value && *value != '\0' ? std::optional<std::string>(value) : std::nullopt;
}

std::optional<Finished> run_process(std::vector<std::string> command, std::string_view input) {
  std::vector<char*> words;
  words.reserve(command.size() + 1);
  for (std::string& word : command) words.push_back(word.data());
  words.push_back(nullptr);
  const std::array<OpenFile, 3> streams{scratch_file(input), scratch_file(), scratch_file()};
  const std::optional<pid_t> child = spawn(words, streams);
  if (!child) return std::nullopt;
  int status = 0;
  while (waitpid(*child, &status, 0) == -1 && errno == EINTR) continue;
  return Finished{WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                  content_of(streams[1]), content_of(streams[2])};
}

}  // namespace funarg
