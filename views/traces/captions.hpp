// The sentences about a step of rewriting: what it does, and why it is the one that comes next.
#pragma once

#include <string>

#include "runtime/records/trace.hpp"

namespace funarg {

// `after` is the line that directly follows `before`.
std::string caption_of_step(const TraceLine& before, const TraceLine& after);

// The name by which the line's redex calls a function. Empty if it does not.
std::string callee_of(const TraceLine& line);

// What stands in `after` just where the redex was. Null if the step does more than replace it.
const Node* replacement_in(const TraceLine& before, const TraceLine& after);

// The rules of evaluation that single out the line's redex.
std::string why_it_is_next(const TraceLine& line, bool is_strict);

}  // namespace funarg
