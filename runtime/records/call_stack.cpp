#include "runtime/records/call_stack.hpp"

#include <utility>

#include <range/v3/algorithm/find_if.hpp>

#include "runtime/control.hpp"

namespace funarg {

std::vector<Value> as_given(const Fun& fun, std::span<const Value> arguments) {
  constexpr std::size_t most = 1000;
  const std::size_t plain = arguments.size() - (fun.has_rest ? 1 : 0);
  std::vector<Value> given(arguments.begin(),
                           arguments.begin() + static_cast<std::ptrdiff_t>(plain));
  for (const Pair* pair = fun.has_rest ? arguments.back().as<Pair>() : nullptr;
       pair && given.size() < most; pair = pair->rest.as<Pair>())
    given.push_back(pair->first);
  return given;
}

void CallStack::begin_step(const Node& program) {
  program_ = &program;
  was_leaving_ = std::exchange(is_leaving_, false);
  if (std::exchange(turn_, Nesting::Turn::none) == Nesting::Turn::return_) {
    const Node& site = *stack_.back().site;
    stack_.pop_back();
    computed(site, std::exchange(result_, {}));
  }
  // If the run goes on after an error, it does so with the program's next statement.
  if (std::exchange(has_failed_, false)) stack_.resize(1);
}

void CallStack::computed(const Node& expression, const Value& value) {
  if (keeps_values_) stack_.back().known[&expression] = value;
}

void CallStack::called(const Node& call, const Function& function, std::span<const Value> arguments,
                       std::optional<FrameNumber> frame, bool is_tail_call) {
  push_call(call, function, arguments, frame, is_tail_call);
  const Continuation* made = arguments.size() == 1 ? as_continuation(arguments[0]) : nullptr;
  const bool is_new = made && (saved_.empty() || made->id > saved_.rbegin()->first);
  if (!is_new || stack_.size() != made->calls + 2) return;
  if (saved_.size() >= next_pruning_) {
    std::erase_if(saved_, [](const auto& each) {
      return each.second.continuation.as_object()->references() == 1;
    });
    next_pruning_ = 2 * saved_.size() + next_pruning_ / 2;
  }
  // Call for call it is larger than the engine's own, and is not metered.
  Budget::spend_arithmetic(static_cast<double>(stack_.size() * sizeof(Activation)));
  saved_[made->id] = {arguments[0], stack_};
}

void CallStack::resumed(const Value& continuation, const Value& value) {
  const std::span<const Activation> saved = saved_by(*continuation.as<Vector>());
  if (saved.empty()) return set_depth(as_continuation(continuation)->calls);
  stack_.assign(saved.begin(), saved.end() - 1);
  computed(*saved.back().site, value);
}

void CallStack::set_depth(std::size_t calls) {
  const Activation unknown{
      .site = program_, .entry = program_, .depth = stack_.back().depth, .is_shown = false};
  stack_.resize(calls + 1, unknown);
}

std::span<const CallStack::Activation> CallStack::saved_by(const Vector& continuation) const {
  const auto found = saved_.find(continuation.id);
  return found == saved_.end() ? std::span<const Activation>() : found->second.calls;
}

void CallStack::push_call(const Node& call, const Function& function,
                          std::span<const Value> arguments, std::optional<FrameNumber> frame,
                          bool is_tail_call) {
  turn_ = Nesting::Turn::call;
  is_tail_call_ = is_tail_call;
  Activation& outer = stack_.back();
  Activation next{function.code, &call, &call, function.fun.name, {}, {}, frame, outer.depth};
  is_library_call_ = next.is_in_library() && outer.is_in_library();
  if (outer.is_in_library()) {
    const bool was_called_by_user = outer.caller.empty();
    next.caller = was_called_by_user ? outer.name : outer.caller;
    next.caller_span = was_called_by_user ? outer.entry->span() : outer.caller_span;
  }
  if (is_library_call_ && hides_library_) {
    // To the user it is still the one call of `map`, however that goes about its work.
    if (is_tail_call) return void(outer.function = function.code);
    next.is_shown = false;
  }
  if (keeps_values_) {
    next.arguments = as_given(function.fun, arguments);
    // Only its count of references is changed.
    next.callee = Value::object(const_cast<Function&>(function));
  }
  if (is_tail_call) {
    next.site = outer.site;
    if (!outer.is_shown) ++next.depth;
    outer = std::move(next);
  } else {
    if (next.is_shown) ++next.depth;
    stack_.push_back(std::move(next));
  }
}

void CallStack::returned(const Value& result) {
  turn_ = Nesting::Turn::return_;
  if (keeps_values_) result_ = result;
}

WalkLine CallStack::placed(WalkLine line) const {
  const Activation& top = stack_.back();
  const bool is_turning =
      turn_ == Nesting::Turn::return_ || (turn_ == Nesting::Turn::call && !is_tail_call_);
  line.nesting.calls = top.depth - (is_turning && top.is_shown ? 1 : 0);
  line.nesting.turn = turn_;
  line.nesting.is_in_library = turn_ == Nesting::Turn::call      ? is_library_call_
                               : turn_ == Nesting::Turn::return_ ? !top.is_shown
                               : is_leaving_                     ? top.is_in_library()
                                                                 : line.span.in_library();
  if (!line.span.in_library() || !top.function) return line;
  const bool was_called_by_user = top.caller.empty();
  line.caller_span = was_called_by_user ? top.entry->span() : top.caller_span;
  if (!was_called_by_user || turn_ != Nesting::Turn::return_)
    line.caller = (was_called_by_user ? top.name : top.caller).text();
  return line;
}

std::string CallStack::work_waiting_for(std::span<const Activation> calls, std::size_t index,
                                        const Source& source) const {
  const Activation& waiting = calls[index - 1];
  const Node& call = *calls[index].site;
  if (waiting.is_in_library() || (index > 1 && !waiting.function)) return "";
  if (waiting.function)
    return pending_work(*waiting.function->as<Fun>()->body, call, waiting.known, source);
  const auto* block = program_->as<Block>();
  if (!block) return pending_work(*program_, call, waiting.known, source);
  const auto statement = ranges::find_if(
      block->statements, [&](const Term& term) { return term->span().contains(call.span()); });
  return statement == block->statements.end()
             ? "□"
             : pending_work(**statement, call, waiting.known, source);
}

}  // namespace funarg
