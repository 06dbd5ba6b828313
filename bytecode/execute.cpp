#include "bytecode/execute.hpp"

#include "bytecode/compiler.hpp"

namespace funarg {

Outcome execute(const Program& program, const Limits& limits, const Output& output,
                const Machine::Watcher& watcher) {
  try {
    const Chunk chunk = compile(program);
    return Machine(limits, output).run(chunk, watcher);
  } catch (const Error& too_deep_to_compile) {
    Outcome outcome;
    outcome.fail(too_deep_to_compile, {}, {});
    return outcome;
  }
}

}  // namespace funarg
