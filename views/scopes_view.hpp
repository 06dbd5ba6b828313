// What scope analysis has settled: each scope's slots, each name's address, each function's
// captures.
#pragma once

#include <string>

#include "syntax/program.hpp"

namespace funarg {

std::string scopes_text(const Script& script);

}  // namespace funarg
