#include "bytecode/registers/machine.hpp"

#include <algorithm>
#include <memory>
#include <vector>

#include "bytecode/registers/function.hpp"
#include "bytecode/registers/slow_paths.hpp"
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
    // Were it inlined here, it would not be called anew after a pause.
    bool (Machine::*volatile const run_a_while)() = &Machine::dispatch;
    while (!(this->*run_a_while)()) continue;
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

void Machine::call_with_care() {
  const std::size_t slot = instruction_->operand(to).slot_number();
  if (!prepare_call(slot, instruction_->count)) {
    ++instruction_;
    return;
  }
  const Chunk& code = base_[slot].known_as<Closure>().chunk;
  make_room_to_call(code, slot);
  check_interrupt();
  *++frame_ = {instruction_, base_, instruction_,
               &code};  // First, so that a backtrace has the call.
  budget_.check_depth(static_cast<std::size_t>(frame_ - frames_.data()));
  base_ += slot;
  instruction_ = code.for_speed.instructions.data();
}

std::size_t Machine::spread_in_place(Value* callee, std::size_t arguments) {
  constexpr std::size_t most_items = 8;
  if (callee->as_primitive().control != Primitive::Control::apply || arguments < 2 ||
      !stack_.has_room(callee, arguments + most_items))
    return arguments;
  const Value* end = callee + arguments;
  for (std::size_t items = 0; items < most_items && end->is(Value::Type::pair); ++items)
    end = &end->known_as<Pair>().rest;
  if (!end->is_identical(Value::empty_list())) return arguments;
  const Value list = std::move(callee[arguments]);
  Value* top = std::move(callee + 1, callee + arguments, callee);
  for (const Pair* pair = list.as<Pair>(); pair; pair = pair->rest.as<Pair>()) *top++ = pair->first;
  return static_cast<std::size_t>(top - callee) - 1;
}

bool Machine::prepare_call(std::size_t slot, std::size_t arguments) {
  if (is_apply(base_[slot])) arguments = spread_in_place(base_ + slot, arguments);
  const std::span<Value> given(base_ + slot, arguments + 1);
  if (given[0].is(Value::Type::primitive) && !is_apply(given[0])) {
    call_in_place(given.data(), arguments, output_);
    return false;
  }
  if (const auto* function = given[0].as<Function>();
      function && stack_.has_room(given.data(), given.size() + 1)) {
    const Fun& fun = function->fun;
    if (!fun.has_rest && fun.parameters.size() == arguments) return true;
    // A rest parameter, as Scheme's `map` has, is too common for the general way.
    Value rest = rest_argument(fun, given.subspan(1));
    for (Value& listed : given.subspan(fun.parameters.size())) listed = Value();
    given.data()[fun.parameters.size()] = std::move(rest);
    return true;
  }
  const Values operands = fitted_operands(given);
  std::fill(given.begin(), given.end(), Value());
  if (operands[0].is(Value::Type::primitive)) {
    given[0] = call_primitive(operands[0].as_primitive(), std::span(operands).subspan(1), output_);
    return false;
  }
  if (!stack_.has_room(given.data(), operands.size())) make_room(operands.size());
  std::copy(operands.begin(), operands.end(), base_ + slot);
  return true;
}

}  // namespace funarg::registers
