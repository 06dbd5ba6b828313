// Which slots are worth clearing when a frame ends. A number or a string holds nothing else, so it
// may stay in its slot until that is next used. Arithmetic that has succeeded had no other
// operands.
#pragma once

#include "bytecode/chunk.hpp"

namespace funarg::registers {

// Narrows the slots that each `return_`, `tail_call` and `again` of a function clears.
void narrow_clearing(Chunk& function);

}  // namespace funarg::registers
