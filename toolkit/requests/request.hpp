// What a user asks about a program, in the one form that the command line, the prompt and the
// service all put it in. Nothing here has been checked, or filled in by default.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "runtime/limits.hpp"

namespace funarg {

enum class Command : std::uint8_t {
  run,
  check,
  trace,
  walk,
  compare,
  draw,
  slides,
  steps,  // The slides as data, with the engines in step.
  show,
  rewrite,
  diagnose,
};

std::string_view spelling(Command command);
std::optional<Command> command_named(std::string_view name);
std::vector<std::string> diagram_names();

// The members are the options of those names.
struct Request {
  Command command = Command::run;
  std::string
      kind{};  // Which diagram, which pass, which order for the user's rules, or `svg` for steps.
  std::vector<std::string> engines{};
  Limits limits{};
  std::optional<std::size_t> step{};
  std::optional<std::size_t> width{};
  bool all = false;
  bool bindings = false;
  bool each = false;
  bool explain = false;
  bool frames = false;
  bool full = false;
  bool fused = false;
  bool quiet = false;
  bool stats = false;
  bool unreachable = false;
  bool code = false;
  bool library = false;
  bool pairs = false;
  bool side_by_side = false;
  std::optional<std::size_t> from_line{};
  std::vector<std::string> only{};
  std::vector<std::string> skip{};
  bool brief = false;
  bool context = false;
  bool eta = false;
  std::string answer{};
  bool keep_names = false;
  bool substitute = false;
};

}  // namespace funarg
