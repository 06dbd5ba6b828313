// A last pass, only for speed: it replaces runs of instructions by single ones.
//
// The height of the stack is known at each instruction, so a value on it has a fixed slot, just as
// a variable has. `get_local 1; constant 2; call_builtin +` can then be one instruction that names
// the slots which it reads and writes, as those of a register machine do.
#pragma once

#include "bytecode/chunk.hpp"

namespace funarg {

// Also the functions inside it.
void fuse(Chunk& chunk);

}  // namespace funarg
