// Runs another program. No shell is involved, so an argument is never anything but text.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace funarg {

// An environment variable, if it is set and not empty.
std::optional<std::string> setting(const char* name);

struct Finished {
  int status;  // As a shell reports it: 128 and up for a signal.
  std::string output;
  std::string errors;
};

// Gives nothing where the program, which is looked for on PATH, cannot be started.
std::optional<Finished> run_process(std::vector<std::string> command, std::string_view input = {});

}  // namespace funarg
