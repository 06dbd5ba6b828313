// Says which name a naive expansion of macros has captured.
#pragma once

#include "toolkit/compare/explain.hpp"

namespace funarg {

// Empty if hygiene has had nothing to do.
Explanation explain_capture(const Script& script, const Limits& limits);

}  // namespace funarg
