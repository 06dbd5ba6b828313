// Every order of reduction as one graph, in DOT.
#pragma once

#include <string>

#include "runtime/records/trace.hpp"

namespace funarg {

// Its size, where its paths end, and then each term with the steps from it.
std::string graph_summary(const ReductionGraph& graph);
// In letters of about 8 points.
bool fits_a_page(const ReductionGraph& graph);
std::string graph_diagram(const ReductionGraph& graph, bool elides);

}  // namespace funarg
