// Shortens a graph of reductions where it offers no choice.
#pragma once

#include "runtime/records/trace.hpp"

namespace funarg {

// Each long run of terms with one step in and one step out becomes one step, which counts them.
void fold_straight_stretches(ReductionGraph& graph, std::size_t shortest_folded = 3);

}  // namespace funarg
