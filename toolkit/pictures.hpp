// Chooses the moment that a diagram shows, and gives its DOT.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "toolkit/walk.hpp"
#include "views/ast_diagram.hpp"

namespace funarg {

struct Drawing {
  std::vector<std::string> pictures;
  std::optional<Error> limit{};  // What ended the run, if the pictures stop short.
};

// At `step`, or else at the first wrong lookup, or else at the fullest moment.
Drawing draw_environment(const Engine& engine, const Script& script, const WalkOptions& options,
                         std::optional<std::size_t> step);
// One picture for each step.
Drawing draw_each_environment(const Engine& engine, const Script& script,
                              const WalkOptions& options);

// The strategies side by side, at the moment they part.
Drawing draw_comparison(const std::vector<const Engine*>& engines, const Script& script,
                        const WalkOptions& options);
// The last built-in strategy that gets the program wrong, and the next one that gets it right.
std::vector<const Engine*> fault_and_remedy(const Script& script, const Limits& limits);

// The tree of the term after `step` steps of rewriting, with its redex marked.
Drawing draw_traced_ast(const Program& program, Order order, const Limits& limits, std::size_t step,
                        AstDiagramOptions options);

}  // namespace funarg
