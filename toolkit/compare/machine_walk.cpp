#include "toolkit/compare/machine_walk.hpp"

#include <tuple>

#include "bytecode/commentary.hpp"
#include "bytecode/execute.hpp"
#include "bytecode/stack_snapshot.hpp"
#include "toolkit/compare/step_recorder.hpp"

namespace funarg {

std::optional<Outcome> walk_machine(const Program& program, const WalkOptions& options,
                                    const Output& output, const WalkSink& sink,
                                    std::size_t first_step, const Source* source) {
  std::vector<FrameNumber> numbers{1};
  FrameNumber newest = 1;
  StepRecorder recorder(options, program, source);
  const auto listener = [&](const Machine& machine, const Machine::Step& step) {
    const std::size_t depth = machine.frames().size();
    while (numbers.size() + (step.has_entered_function ? 1 : 0) < depth)
      numbers.push_back(++newest);
    numbers.resize(depth);
    if (step.has_entered_function) numbers.back() = ++newest;
    follow_calls(machine, step, numbers.back(), recorder.calls);
    for (std::size_t i = 1; !step.resumed.is_nil() && i < depth; ++i)
      numbers[i] = recorder.calls.activations()[i].frame.value_or(numbers[i]);
    recorder.note_call();
    if (step.number < first_step) return;
    const WalkLine line = recorder.calls.placed(narrate(machine, step));
    sink(line, [&] {
      return recorder.snapshot_after(line, [&](const SnapshotOptions& how) {
        return take_snapshot(machine, step, numbers, options.elides, source, how);
      });
    });
  };
  try {
    return execute(program, options.limits, output, listener);
  } catch (const StopObserving&) {
    return std::nullopt;
  }
}

Outline outline_of_machine(const Program& program, const Limits& limits,
                           std::optional<std::size_t> most) {
  Outline outline;
  std::tuple<bool, bool, std::size_t> best;
  const auto listener = [&](const Machine& machine, const Machine::Step& step) {
    if (is_observable(walker_action(step), step.error != nullptr))
      outline.observable.push_back(step.number);
    if (outline.observable.size() == most) throw StopObserving();
    const Op op = step.instruction().op;
    const std::uint32_t operand = step.instruction().operand;
    const std::span<const Value> stack = machine.stack().values();
    const bool uses_upvalue = opcode_of(op).operand == Operand::upvalue;
    const auto* function =
        uses_upvalue ? machine.frames().back().base->as<CompiledFunction>() : nullptr;
    const std::tuple merit{function && !function->upvalues[operand]->is_open(), uses_upvalue,
                           stack.size()};
    if (merit <= best || step.origin().span().in_library()) return;
    best = merit;
    outline.step = step.number;
  };
  try {
    outline.outcome = execute(program, limits, discard_output, listener);
  } catch (const StopObserving&) {
    // It has all that was asked for.
  }
  return outline;
}

}  // namespace funarg
