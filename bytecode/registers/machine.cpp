#include "bytecode/registers/machine.hpp"

#include <algorithm>
#include <memory>
#include <vector>

#include "runtime/failures.hpp"
#include "runtime/value_text.hpp"

namespace funarg::registers {

Outcome Machine::run(const Chunk& program) && {
  Outcome outcome;
  instruction_ = program.for_speed.instructions.data();
  try {
    frames_.resize(1);
    last_frame_ = frame_ = frames_.data();
    make_room(program.height);
    dispatch();
    outcome.value = written(result_);
  } catch (const Error& error) {
    std::vector<CallSite> calls;
    for (const Frame* frame = frames_.data(); frame != frame_; ++frame)
      calls.push_back({frame[1].function->name, frame[1].site->origin->span()});
    outcome.fail(as_typed(error, *instruction_->origin), instruction_->origin->span(), calls);
  }
  outcome.steps = budget_.steps();
  return outcome;
}

void Machine::make_room_to_call(const Chunk& function, std::size_t slot) {
  if (!stack_.has_room(base_ + slot, function.height)) make_room(function.height);
  if (frame_ != last_frame_) return;
  const std::size_t depth = frames_.size();
  frames_.resize(std::max(depth, std::min(2 * depth, budget_.max_depth())) + 1);
  last_frame_ = &frames_.back();
  frame_ = &frames_[depth - 1];
}

void Machine::make_room(std::size_t slots) {
  const auto old_bottom = reinterpret_cast<std::uintptr_t>(stack_.bottom());
  stack_.grow(slots);
  while (stack_.has_room(stack_.top, 1)) std::construct_at(stack_.top++);
  const auto move_along = [&](Value*& base) {
    base = stack_.bottom() + (reinterpret_cast<std::uintptr_t>(base) - old_bottom) / sizeof(Value);
  };
  move_along(base_);
  for (Frame* frame = frame_; frame != frames_.data(); --frame) move_along(frame->callers_base);
}

bool Machine::prepare_call(std::size_t slot, std::size_t arguments) {
  const std::span<Value> given(base_ + slot, arguments + 1);
  const auto finish = [&](std::span<const Value> operands) {
    given[0] = call_primitive(operands[0].as_primitive(), operands.subspan(1), output_);
    return false;
  };
  if (given[0].is(Value::Type::primitive) && !is_apply(given[0])) return finish(given);
  if (const auto* function = given[0].as<Function>();
      function && stack_.has_room(given.data(), given.size() + 1)) {
    // It has a rest parameter, as Scheme's `map` has. That is too common for the general way.
    Value rest = rest_argument(function->fun, given.subspan(1));
    given.data()[function->fun.parameters.size()] = std::move(rest);
    return true;
  }
  const Values operands = fitted_operands(given);
  if (operands[0].is(Value::Type::primitive)) return finish(operands);
  std::fill(given.begin(), given.end(), Value());
  if (!stack_.has_room(given.data(), operands.size())) make_room(operands.size());
  std::copy(operands.begin(), operands.end(), base_ + slot);
  return true;
}

}  // namespace funarg::registers
