// What Scheme and Racket have and the dialect lacks, so that an error can name it.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "support/error.hpp"
#include "syntax/datum.hpp"

namespace funarg::scheme {

// `what_is` ends in its verb: "macros are".
Error lacking(std::string_view what_is, std::optional<Span> span = {}, std::string hint = {});

// Throws for the name of a form that is lacking. The program could not even be read without it.
void reject_if_lacking(const Datum& name);
// The same for a name that is used for its value, where a stand-in would pass unnoticed.
void reject_if_lacking_value(const Datum& name);
// The word starts a form that is lacking, but that is an error only where it is evaluated.
bool is_lacking_expression(std::string_view word);
// The error for calling a function that is lacking, if `name` is one. A program may well mention
// it in code that never runs.
std::optional<Error> lacking_function(std::string_view name);

// For a name that nothing binds, in a program that requires such a module.
Error from_lacking_module(std::string_view name, std::string_view module);
bool is_offered_module(std::string_view name);
// Any Scheme has this form. A program that defines the name means the form until then.
bool is_standard_keyword(std::string_view word);
// The `...` of a template in HtDP.
bool is_placeholder(const Datum& datum);
// What repeats a part of a pattern in Racket: `...`, `___`, `..2` or `__2`.
bool is_ellipsis(std::string_view word);

}  // namespace funarg::scheme
