// Chooses the moment that a diagram shows, and gives its DOT.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "toolkit/show/lanes.hpp"
#include "views/env_diagram.hpp"
#include "views/trees/ast_diagram.hpp"

namespace funarg {

struct Drawing {
  std::vector<std::string> pictures;
  std::optional<Error> limit{};      // What ended the run, if the pictures stop short.
  std::string text{};                // For a reader who cannot see the first picture.
  std::vector<std::size_t> steps{};  // Of each picture, where there is one for each step.
  std::string latex{};               // Of a tree.
  bool fits_in_tex = true;
};

std::optional<Error> limit_of(const Outcome& outcome);
// Of a strategy that shows no frames: "has no `show` member".
const char* why_without_diagrams(const Engine& strategy);
// It is marked as wrong if the moment is that of the divergence.
Panel panel_of(const Engine& engine, const Moment& moment, const Source& source,
               const std::optional<Divergence>& wrong);

// The same, with the lane's verdict.
Panel judged_panel(const Lane& lane, const Moment& moment, const Source& source);

std::string panel_text(const Panel& panel);

// At `step`, or else at the first wrong lookup, or else at the step that has the most to show.
Drawing draw_environment(const Engine& engine, const Script& script, const WalkOptions& options,
                         std::optional<std::size_t> step);
// One picture for each step that is shown.
Drawing draw_each_environment(const Engine& engine, const Script& script,
                              const WalkOptions& options);

Drawing draw_tree(const Node& program, const AstDiagramOptions& options);
// The tree of the term after `step` steps of rewriting, with its redex marked.
Drawing draw_traced_ast(const Program& program, Order order, const Limits& limits, std::size_t step,
                        AstDiagramOptions options);

}  // namespace funarg
