// Puts the reducer's context and focus together again, as one term. Only a trace needs that.
#pragma once

#include <cstddef>

#include "rewriting/context.hpp"
#include "syntax/children.hpp"

namespace funarg {

Term plug(const Context& context, Term focus);

// Where the hole of the outermost `layers` is, in the term that `plug` gives.
Path path_to_hole(const Context& context, std::size_t layers);

}  // namespace funarg
