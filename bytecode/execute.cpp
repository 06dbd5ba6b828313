#include "bytecode/execute.hpp"

#include "bytecode/compiler.hpp"
#include "bytecode/registers/machine.hpp"
#include "bytecode/registers/translation.hpp"
#include "runtime/run_state.hpp"

namespace funarg {

namespace {

Outcome compile_and_run(const Program& program, const Limits& limits, const Output& output,
                        const Machine::Listener& listener, bool is_for_speed) {
  RunState state(program);
  try {
    const Chunk chunk = is_for_speed ? registers::compile_for_speed(program) : compile(program);
    Outcome outcome = chunk.for_speed.instructions.empty()
                          ? Machine(limits, output).run(chunk, listener)
                          : registers::Machine(limits, output).run(chunk);
    state.conclude(outcome);
    return outcome;
  } catch (const Error& too_deep_to_compile) {
    Outcome outcome;
    outcome.fail(too_deep_to_compile, {}, {});
    return outcome;
  }
}

}  // namespace

Outcome execute(const Program& program, const Limits& limits, const Output& output,
                const Machine::Listener& listener) {
  // Where steps count, they are to be those that `walk` shows.
  return compile_and_run(program, limits, output, listener, !listener && !limits.max_steps);
}

Outcome execute_for_speed(const Program& program, const Limits& limits, const Output& output) {
  return compile_and_run(program, limits, output, {}, true);
}

}  // namespace funarg
