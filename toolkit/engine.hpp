// An engine is one way to run a program: an order of rewriting, or the walker with a strategy.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rewriting/reducer.hpp"
#include "runtime/limits.hpp"
#include "runtime/outcome.hpp"

namespace funarg {

struct Engine {
  std::string name;
  std::string idea;
  std::string departure;         // From the specified meaning. Empty if there is none.
  std::optional<Order> order{};  // Of a rewriter.
  std::function<Outcome(const Program&, const Limits&, const Output&)> run{};
};

const std::vector<Engine>& built_in_engines();
// Throws a `UsageError` that suggests the nearest name.
const Engine& find_engine(std::string_view name);

// The specification.
const Engine& specifying_engine();
// The fastest engine that agrees with it on every program.
const Engine& fastest_correct_engine();

// An outcome, with all that the program printed on the way.
struct Result {
  const Engine* engine = nullptr;
  Outcome outcome{};
  MeteredString output{};
};

// An `Output` that appends to `text`.
Output collect_into(MeteredString& text);
Result run_quietly(const Engine& engine, const Program& program, const Limits& limits);

}  // namespace funarg
