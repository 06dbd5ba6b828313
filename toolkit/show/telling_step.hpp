// Chooses the one step of a run that shows the program's point.
#pragma once

#include <cstddef>

#include "toolkit/show/lanes.hpp"

namespace funarg {

// Where the run fails, or else where it has the most closures, sharing and waiting calls.
std::size_t most_telling_step(const Lane& lane, const Script& script, const WalkOptions& options);

}  // namespace funarg
