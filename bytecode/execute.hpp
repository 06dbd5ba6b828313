// Compiles a program and runs it.
#pragma once

#include "bytecode/machine.hpp"
#include "syntax/program.hpp"

namespace funarg {

Outcome execute(const Program& program, const Limits& limits, const Output& output,
                const Machine::Listener& listener = {});
// As register code, even under a limit on steps.
Outcome execute_for_speed(const Program& program, const Limits& limits, const Output& output);

}  // namespace funarg
