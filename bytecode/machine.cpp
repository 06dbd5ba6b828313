#include "bytecode/machine.hpp"

#include <algorithm>

#include "bytecode/processor.hpp"
#include "runtime/value_text.hpp"

namespace funarg {

Outcome Machine::run(const Chunk& program, const Watcher& watcher) && {
  Outcome outcome;
  try {
    stack_.grow(program.height);
    frames_.push_back({&program, program.code.data(), 0, {}});
    if (watcher) {
      run_watched(watcher);
    } else {
      for (Processor processor(*this); processor.step();) continue;
    }
    outcome.value = written(stack_.values().back());
  } catch (const Error& error) {
    record(error, outcome);
  }
  outcome.steps = budget_.steps();
  return outcome;
}

void Machine::run_watched(const Watcher& watcher) {
  for (bool goes_on = true; goes_on;) {
    const Frame before = frames_.back();
    Step step{budget_.steps() + 1, before.chunk, before.chunk->address_of(before.next),
              frames_.size() - 1};
    const auto may_close = [&](std::span<Upvalue* const> upvalues) {
      step.closed = std::vector<Ref<Upvalue>>(upvalues.begin(), upvalues.end());
    };
    may_close(closed_by(*before.next));
    try {
      goes_on = Processor(*this).step();
    } catch (const Error& error) {
      if (error.kind == ErrorKind::limit) throw;  // That step was never taken.
      step.error = &error;
      may_close(stack_.open_from(stack_.bottom()));
      watcher(*this, step);
      throw;
    }
    std::erase_if(step.closed, [](const Ref<Upvalue>& upvalue) { return upvalue->is_open(); });
    const bool is_call = before.next->op == Op::call || before.next->op == Op::tail_call;
    step.has_entered_function = is_call && frames_.back().next == frames_.back().chunk->code.data();
    watcher(*this, step);
  }
}

std::span<Upvalue* const> Machine::closed_by(const Instruction& instruction) const {
  const Value* base = stack_.bottom() + frames_.back().base;
  if (instruction.op == Op::close) return stack_.open_from(base + instruction.operand);
  if (instruction.op == Op::return_ || instruction.op == Op::tail_call)
    return stack_.open_from(base);
  return {};
}

void Machine::record(const Error& error, Outcome& outcome) const {
  if (frames_.empty()) return outcome.fail(error, {}, {});
  std::vector<CallSite> calls;
  for (const Frame& frame : frames().subspan(1)) calls.push_back(frame.site);
  const auto& [chunk, next, base, site] = frames_.back();
  // Only a call can fail before the frame's first instruction.
  const Address address = chunk->address_of(next);
  outcome.fail(error, address == 0 ? site.span : chunk->origins[address - 1]->span(), calls);
}

}  // namespace funarg
