// One run of the rewriter, for any number of viewers that each fold its trace in their own way.
#pragma once

#include <vector>

#include "rewriting/order.hpp"
#include "runtime/limits.hpp"
#include "runtime/outcome.hpp"
#include "runtime/primitive.hpp"
#include "toolkit/show/trace_folding.hpp"

namespace funarg {

struct TraceViewer {
  Folding folding;
  TraceSink shown;
  TraceSink each{};  // Gets each line as it is, before `shown` may get it folded.
};

struct TraceOptions {
  Order order;
  Limits limits;
  bool elides = true;
  bool takes_eta = false;
  bool is_for_json = false;  // Then only what would be too large to keep is elided.
};

// The first viewer says whether names are kept, and if so whether the library is hidden.
Outcome trace_for(const std::vector<TraceViewer>& viewers, const Script& script,
                  const TraceOptions& options, const Output& output);

}  // namespace funarg
