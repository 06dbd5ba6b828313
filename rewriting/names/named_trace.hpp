// A trace that keeps the program's names. The reducer takes its usual steps, and this shows those
// that change something which the user can see.
#pragma once

#include "rewriting/names/display.hpp"
#include "rewriting/rewriter.hpp"

namespace funarg {

// The limit on steps is for those that are shown, and so is the outcome's count.
Outcome rewrite_keeping_names(const Script& script, Order order, const Limits& limits,
                              const Output& output, const TraceSink& sink,
                              NamedDisplay::Options options = {});

}  // namespace funarg
