// What the command line asked for.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "runtime/limits.hpp"

namespace funarg {

struct Options {
  std::string command;
  std::vector<std::string> files;   // Or whatever else the command takes by position.
  std::optional<std::string> text;  // Stands in for a file.
  std::vector<std::string> engines;
  Limits limits;
  bool json = false;
  bool full = false;
  std::optional<std::size_t> width;
  std::string format = "text";
  bool stats = false;
  bool interactive = false;
  std::string diagram;
  std::optional<std::size_t> step;
  bool all = false;
  bool frames = false;
  bool bindings = false;
  bool unreachable = false;
  std::optional<std::string> output;
  std::string from = "flat";
  std::string against;
  std::optional<std::string> junit;
  std::optional<std::size_t> seed;
  std::optional<std::size_t> programs;
  std::size_t count = 5;
  std::string topic;
};

// Gives nothing where the request was for help or the version, which is then printed.
// Throws a `UsageError` where the arguments are wrong.
std::optional<Options> parse_arguments(const std::vector<std::string>& arguments);

}  // namespace funarg
