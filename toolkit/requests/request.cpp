#include "toolkit/requests/request.hpp"

#include <array>

#include <range/v3/algorithm/find.hpp>

namespace funarg {
namespace {

constexpr auto command_names =
    std::to_array<std::string_view>({"run", "check", "trace", "walk", "compare", "draw", "slides",
                                     "steps", "show", "rewrite", "diagnose"});

}  // namespace

std::string_view spelling(Command command) {
  return command_names.at(static_cast<std::size_t>(command));
}

std::vector<std::string> diagram_names() {
  return {"ast", "env", "compare", "graph", "match", "derivation"};
}

std::optional<Command> command_named(std::string_view name) {
  const auto* const found = ranges::find(command_names, name);
  if (found == command_names.end()) return std::nullopt;
  return static_cast<Command>(found - command_names.begin());
}

}  // namespace funarg
