// ARI, the format of the termination and confluence competitions:
//
//   system = (format TRS) (fun NAME ARITY)* (rule term term)*
//   term   = NAME | (NAME term+)
#pragma once

#include <cstddef>
#include <memory>

#include "rewriting/first_order/rule_system.hpp"
#include "syntax/source.hpp"

namespace funarg::trs {

// Both throw the first `Error`.
std::unique_ptr<RuleSystem> read_system(const Source& source, std::size_t max_nesting);
// A name that the system does not declare is an inert variable.
Tree read_term(const Source& source, RuleSystem& system);

// If the last thing in `source` is no part of a system, moves its text to `term`. Gives the rest.
Source split_off_term(const Source& source, std::string& term);

}  // namespace funarg::trs
