// Puts the reducer's context and focus together again, as one term. Only a trace needs that.
#pragma once

#include <cstddef>

#include "rewriting/context.hpp"
#include "rewriting/store.hpp"
#include "syntax/children.hpp"

namespace funarg {

Term plug(const Layer& layer, Term inside);
// The program, without what goes on in the store.
Term plug(const Context& context, Term focus);
// Writes into the store how far each thunk that is being forced has got.
void plug_thunks(const Context& context, Term focus, Store& store);

// How many of the layers are in the program, and not in a thunk.
std::size_t layers_in_program(const Context& context);

// Where the hole of the outermost `layers` is, in the term that `plug` gives or in a thunk.
Path path_to_hole(const Context& context, std::size_t layers);
// That thunk, or `no_binder`.
BinderId thunk_around_hole(const Context& context, std::size_t layers);

}  // namespace funarg
