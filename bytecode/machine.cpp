#include "bytecode/machine.hpp"

#include <algorithm>
#include <memory>

#include "runtime/control.hpp"
#include "runtime/failures.hpp"
#include "runtime/run_state.hpp"
#include "runtime/value_text.hpp"

namespace funarg {

Outcome Machine::run(const Chunk& program, const Listener& listener) && {
  Outcome outcome;
  try {
    stack_.grow(program.height);
    frames_.push_back({&program, program.code.data(), stack_.bottom(), CallSite{}});
    last_frame_ = top_frame_ = frames_.data();
    run_to_end(listener);
    outcome.value = written(stack_.values().back());
  } catch (const Error& error) {
    record(error, outcome);
  }
  outcome.steps = budget_.steps();
  return outcome;
}

void Machine::run_to_end(const Listener& listener) {
  for (std::optional<Values> handler;;) {
    try {
      if (handler) call_handler(*std::exchange(handler, std::nullopt));
      if (listener) return run_observed(listener);
      counts_steps_ ? dispatch<true>(false) : dispatch<false>(false);
      return;
    } catch (Error& error) {
      const Chunk& chunk = *top_frame_->chunk;
      if (const Address next = chunk.address_of(top_frame_->next); next > 0) {
        error = as_typed(std::move(error), *chunk.origins[next - 1]);
        handler = call_for_error(error, chunk.origins[next - 1]->span());
        if (handler) continue;
      }
      goes_on_at_ = nullptr;
      const Chunk::Attempt* attempt = attempt_in_progress();
      if (!attempt || !RunState::current().goes_on_after(error, attempt->span)) throw;
      top_frame_ = frames_.data();
      top_frame_->next = &top_frame_->chunk->code[attempt->until];
      stack_.cut_to(attempt->height);
    }
  }
}

const Chunk::Attempt* Machine::attempt_in_progress() const {
  const Chunk& program = *frames_[0].chunk;
  const Address next = program.address_of(frames_[0].next);
  for (const Chunk::Attempt& attempt : program.attempts) {
    if (attempt.from < next && next <= attempt.until) return &attempt;
  }
  return nullptr;
}

// One frame too many is made, so that the backtrace has the call which went too deep.
void Machine::make_room_for_frame() {
  const std::size_t depth = frames().size();
  frames_.resize(std::max(depth, std::min(2 * depth, budget_.max_depth())) + 1);
  top_frame_ = &frames_[depth - 1];
  last_frame_ = &frames_.back();
}

// For `apply`, rest parameters and continuations. All that can fail comes before the stack is
// changed.
Value* Machine::prepare_call(Value* callee) {
  Values operands = fitted_operands({callee, stack_.top});
  const auto height = static_cast<std::size_t>(callee - stack_.bottom());
  while (is_apply(operands[0]))
    operands = fitted_operands(
        call_with(operands[1], capture(operands[0].as_primitive().control, height)));
  if (as_continuation(operands[0]))
    return resume(operands[0], std::span(operands).subspan(1)), nullptr;
  const bool is_function = operands[0].is(Value::Type::function);
  if (!is_function) {
    operands = {
        call_primitive(operands[0].as_primitive(), std::span(operands).subspan(1), output_)};
  }
  if (!stack_.has_room(callee, operands.size()))
    grow_stack(operands.size() + top_frame_->chunk->height);
  callee = stack_.bottom() + height;
  std::destroy(callee, stack_.top);
  stack_.top = std::uninitialized_move(operands.begin(), operands.end(), callee);
  return is_function ? callee : nullptr;
}

void Machine::make_room_for_values() { grow_stack(top_frame_->chunk->height); }

void Machine::grow_stack(std::size_t slots) {
  const auto old_bottom = reinterpret_cast<std::uintptr_t>(stack_.bottom());
  stack_.grow(slots);
  for (Frame& frame : std::span(frames_.data(), top_frame_ + 1))
    frame.base = stack_.bottom() +
                 (reinterpret_cast<std::uintptr_t>(frame.base) - old_bottom) / sizeof(Value);
}

CallSite Machine::site_of(const Frame& frame) {
  if (frame.tail_call) return *frame.tail_call;
  const Frame& caller = *(&frame - 1);
  return {frame.chunk->name,
          caller.chunk->origins[caller.chunk->address_of(caller.next) - 1]->span()};
}

void Machine::run_observed(const Listener& listener) {
  for (bool goes_on = true; goes_on;) {
    const Frame before = *top_frame_;
    Step step{budget_.steps() + 1, before.chunk, before.chunk->address_of(before.next),
              frames().size() - 1};
    const auto may_close = [&](std::span<Upvalue* const> upvalues) {
      step.closed = std::vector<Ref<Upvalue>>(upvalues.begin(), upvalues.end());
    };
    may_close(closed_by(*before.next));
    resumed_ = {};
    try {
      goes_on = dispatch<true>(true);
    } catch (const Error& error) {
      if (error.kind == ErrorKind::limit || error.exit_status) throw;  // That step was never taken.
      step.error = &error;
      step.is_handled = can_be_handled(error);
      const Chunk::Attempt* attempt = attempt_in_progress();
      may_close(stack_.open_from(stack_.bottom() + (attempt ? attempt->height : 0)));
      if (step.is_handled) step.closed.clear();
      listener(*this, step);
      throw;
    }
    std::erase_if(step.closed, [](const Ref<Upvalue>& upvalue) { return upvalue->is_open(); });
    const bool is_call = before.next->op == Op::call || before.next->op == Op::tail_call;
    step.has_entered_function = is_call && top_frame_->next == top_frame_->chunk->code.data();
    step.resumed = resumed_;
    listener(*this, step);
  }
}

std::span<Upvalue* const> Machine::closed_by(const Instruction& instruction) const {
  const Value* base = top_frame_->base;
  if (instruction.op == Op::close) return stack_.open_from(base + instruction.operand);
  if (instruction.op == Op::return_ || instruction.op == Op::tail_call)
    return stack_.open_from(base);
  return {};
}

void Machine::record(const Error& error, Outcome& outcome) const {
  if (frames_.empty()) return outcome.fail(error, {}, {});
  std::vector<CallSite> calls;
  for (const Frame& frame : frames().subspan(1)) calls.push_back(site_of(frame));
  const Chunk* chunk = top_frame_->chunk;
  // Only a call can fail before the frame's first instruction.
  const Address address = chunk->address_of(top_frame_->next);
  outcome.fail(error, address == 0 ? calls.back().span : chunk->origins[address - 1]->span(),
               calls);
}

}  // namespace funarg
