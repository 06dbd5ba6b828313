// Every order of reduction as one graph, in DOT.
#pragma once

#include <string>

#include "runtime/trace.hpp"

namespace funarg {

std::string graph_diagram(const ReductionGraph& graph, bool elides);

}  // namespace funarg
