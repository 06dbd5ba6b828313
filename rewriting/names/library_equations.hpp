// What the library's functions on lists do, as the equations that a textbook gives for them. A
// trace that keeps names goes by these, and so shows the user's function and none of the library.
#pragma once

#include "rewriting/store.hpp"

namespace funarg {

// The calls that the `function` makes for these values, in the order in which it makes them. Null
// where it has no equation, where it would fail, and where a list is long or may change meanwhile.
Term by_equation(const Node& function, const Terms& arguments, const Store& store, Span span);

}  // namespace funarg
