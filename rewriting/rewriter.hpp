// The rewriter as an engine: runs the reducer to the end, within the limits.
#pragma once

#include "rewriting/reducer.hpp"
#include "runtime/limits.hpp"
#include "runtime/outcome.hpp"

namespace funarg {

// With a `sink`, each line of the trace goes to it as soon as it is known.
Outcome rewrite(const Program& program, Order order, const Limits& limits, const Output& output,
                const TraceSink& sink = {});

}  // namespace funarg
