// Says why a program comes out differently when it is evaluated lazily.
#pragma once

#include <optional>
#include <string>

#include "runtime/limits.hpp"
#include "syntax/program.hpp"

namespace funarg {

// Names the expression that was skipped, repeated or put off, by counting the evaluations of each
// in both orders. Gives nothing where no count differs.
std::optional<std::string> explain_laziness(const Script& script, const Limits& limits);

}  // namespace funarg
