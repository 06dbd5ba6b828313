// The slides of a trace.
#pragma once

#include "toolkit/compare/walk.hpp"
#include "toolkit/show/tracing.hpp"
#include "views/slides_page.hpp"

namespace funarg {

// The deck's own folding comes first, and then the others that a page offers.
Outcome add_rewriting(Deck& deck, Order order, const Script& script, const WalkOptions& options,
                      const Folding& folding, bool has_other_views);

}  // namespace funarg
