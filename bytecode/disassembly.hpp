// Chunks as text.
#pragma once

#include <string>

#include "bytecode/chunk.hpp"
#include "syntax/source.hpp"

namespace funarg {

// Such as "1 (n)": the operand, and what it stands for.
std::string operand_text(const Chunk& chunk, Address address);
std::string instruction_text(const Chunk& chunk, Address address);
// "the program", or "function f".
std::string chunk_title(const Chunk& chunk, bool is_program);

// The chunk and all those inside it, with each source line above the code that came from it.
std::string disassemble(const Chunk& program, const Source& source);

}  // namespace funarg
