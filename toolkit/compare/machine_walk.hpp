// Observed runs of the bytecode machine, in the terms that the toolkit has for strategies.
#pragma once

#include <cstddef>
#include <vector>

#include "support/deprecated.hpp"
#include "toolkit/compare/walk.hpp"

namespace funarg {

// Tells the `sink` of each step from `first_step` on. Gives nothing if the sink stopped it.
std::optional<Outcome> walk_machine(const Program& program, const WalkOptions& options,
                                    const Output& output, const WalkSink& sink,
                                    std::size_t first_step, const Source* source = nullptr);

// Its step is one at which an upvalue is used, if there is one, since those are what the machine
// has to teach. Its observable steps match a strategy's, one to one.
Outline outline_of_machine(const Program& program, const Limits& limits,
                           std::optional<std::size_t> most = {});

FUNARG_DEPRECATED inline Fullest find_telling_step(const Program& program, const Limits& limits) {
  const Outline outline = outline_of_machine(program, limits);
  return {outline.step, outline.outcome};
}
FUNARG_DEPRECATED inline std::vector<std::size_t> observable_steps_of_machine(
    const Program& program, const Limits& limits, std::size_t most = any_number) {
  return outline_of_machine(program, limits, most).observable;
}
FUNARG_DEPRECATED inline auto sighting_steps_of_machine(const Program& program,
                                                        const Limits& limits) {
  return outline_of_machine(program, limits).observable;
}

}  // namespace funarg
