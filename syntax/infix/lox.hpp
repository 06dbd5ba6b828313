// Lox is written in the infix notation, and has its own rule of scope: a global is bound late and
// may be declared again, and a local is seen only by what follows its declaration.
#pragma once

#include "syntax/expander/expander.hpp"

namespace funarg::expansion {

// As `program_of`. `scope.cpp` has the rule for locals.
Term lox_program_of(Expander& x, const Statements& statements, Span whole);

}  // namespace funarg::expansion
