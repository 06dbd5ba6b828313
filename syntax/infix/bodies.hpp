// From statements, which have no value, to the body of a function, which has one.
#pragma once

#include <vector>

#include "syntax/datum.hpp"

namespace funarg {

// The `nil` that stands for something left out after `span`.
Datum implicit_nil(Span span);
// (keyword parts…)
Datum make_form(const char* keyword, std::vector<Datum> parts, Span span);
// The form, with the word that the user has typed for its head.
Datum typed_as(std::string_view word, Datum form);

// An expression that runs the statements, and gives what they return, or else `nil`. A `return`
// that has nothing left to skip is dropped, so that `{ return n + 1; }` is just (+ n 1).
Datum returned_by(std::vector<Datum> statements, Span span);

}  // namespace funarg
