// An outcome as bytes, on its way from a forked process. Both ends share their table of names.
#pragma once

#include <string>
#include <string_view>

#include "runtime/outcome.hpp"

namespace funarg {

std::string pack(const Outcome& outcome);
Outcome unpack(std::string_view message);

}  // namespace funarg
