// Deprecated: the headers below have taken its place.
#pragma once

#include "bytecode/registers/translation.hpp"

namespace funarg {

inline void fuse(Chunk& chunk) { registers::translate(chunk); }

}  // namespace funarg
