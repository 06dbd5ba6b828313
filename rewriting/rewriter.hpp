// The rewriter as an engine: runs the reducer to the end, within the limits.
#pragma once

#include "rewriting/reducer.hpp"
#include "runtime/limits.hpp"
#include "runtime/outcome.hpp"

namespace funarg {

struct RewriteListeners {
  TraceSink on_line{};  // Gets each line of the trace, as soon as it is known.
  std::function<void(const Node&)> on_expression{};  // Gets each one just before it is contracted.
  std::function<void(const Reducer&)> on_failure{};  // Gets the state in which the run has failed.
  std::function<void(Reducer&)> before_step{};       // Its focus is on the redex.
  std::function<void(Reducer&, Rule)> after_step{};  // Its focus is what the redex has become.
  std::function<void(Reducer&)> on_value{};          // Its focus is the program's value.
};

Outcome rewrite(const Program& program, Order order, const Limits& limits, const Output& output,
                const RewriteListeners& listeners = {}, bool takes_eta = false,
                Naming naming = Naming::substitute);

// Throws an `unsupported` error at the first form that needs strict evaluation.
void refuse_ordered_forms(const Node& term);
// For normal order, and for the graph of all orders.
void refuse_control(const Program& program);

}  // namespace funarg
