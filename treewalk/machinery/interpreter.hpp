// What it takes to make the walker's cases a practical interpreter: the dispatch with its hints to
// the compiler, a stack of operands, tail calls, shortcuts for builtins, errors and escapes.
// The walker can be read without any of it.
#pragma once

#include <algorithm>
#include <array>
#include <cassert>
#include <cstdint>
#include <span>
#include <unordered_map>
#include <utility>
#include <variant>
#include <vector>

#include "runtime/constants.hpp"
#include "runtime/control.hpp"
#include "runtime/failures.hpp"
#include "runtime/outcome.hpp"
#include "runtime/primitive.hpp"
#include "runtime/run_state.hpp"
#include "runtime/value_text.hpp"
#include "support/stack.hpp"
#include "treewalk/machinery/fitting_arms.hpp"
#include "treewalk/machinery/observed_environment.hpp"
#include "treewalk/unobserved.hpp"

namespace funarg::machinery {

// A callee and its arguments, which lie on the stack of operands from `base` up.
struct PendingCall {
  Values& operands;
  std::size_t base;

  void push(Value operand) const { operands.push_back(std::move(operand)); }
};

template <class Walker, Environment E, class Observer>
class Interpreter {
 public:
  Interpreter(Walker& walker, Control<Observer>& control,
              ObservedEnvironment<E, Observer>& environment, Output output)
      : walker_(walker), control_(control), environment_(environment), output_(std::move(output)) {}

  Outcome run(const Program& program) {
    RunState state(program);
    control_.at = program.body.get();
    environment_.attach_observer();
    catching([&] {
      Value value = eval_program(program);
      if (!control_.has_failed()) outcome_.value = written(value);
      return value;
    });
    outcome_.steps = control_.budget.steps();
    state.conclude(outcome_);
    return std::move(outcome_);
  }

  // For a program whose functions are called from outside. Its statements run first, and each of
  // these leaves any error in the `outcome`.
  void load(const Program& program) {
    control_.at = program.body.get();
    catching([&] { return eval_program(program); });
  }
  Value call(const Value& function, std::initializer_list<Value> arguments, const Node& site) {
    if (control_.has_failed()) start_afresh();
    control_.at = &site;
    return catching([&] {
      const PendingCall call = begin_call();
      call.push(function);
      for (const Value& argument : arguments) call.push(argument);
      return finish(call, site);
    });
  }
  [[nodiscard]] const Outcome& outcome() const { return outcome_; }
  Budget& budget() { return control_.budget; }
  E& strategy() { return environment_.strategy(); }

  // It spares the most common forms a call.
  Value dispatch(const Term& term) {
    if (control_.is_jumping()) return {};
    if (const auto* use = term->as<Use>()) return walker_.eval(*use, *term);
    if (const auto* literal = term->as<Literal>()) return walker_.eval(*literal, *term);
    if (const auto* call = term->as<Call>()) return check_stack(), choose_case(*call, *term);
    return dispatch_on_form(*term);
  }

  Value closure(const Node& fun, typename E::Capture capture) {
    Value function = make_value<OwnClosure>(fun, std::move(capture));
    environment_.optional().gave(fun, function);
    control_.observer.made(fun, function);
    return function;
  }

  PendingCall begin_call() { return {operands_, operands_.size()}; }

  // A call that is not `as_written` stands for another, or for an error.
  Value finish(const PendingCall& call, const Node& node, bool as_written = true) {
    const std::size_t base = call.base;
    Value result;
    if (!control_.is_jumping()) {
      const bool spreads =
          !as_written || is_apply(operands_[base]) || operands_[base].is(Value::Type::vector);
      if (spreads) [[unlikely]] {
        spread(node, base);
        if (takes_control(operands_[base])) return take_control(node, base);
      }
      environment_.optional().note_arguments(node, operands_[base], spreads);
    }
    if (control_.is_jumping()) {
      operands_.resize(base);
    } else if (!operands_[base].is(Value::Type::function)) {
      control_.step(node);
      if (!operands_[base].is(Value::Type::primitive)) throw not_a_function(operands_[base]);
      result = apply_builtin(operands_[base], node, arguments(base));
      operands_.resize(base);
    } else if (as_written && environment_.allows_tail_calls() && node.as<Call>()->is_tail) {
      start_tail_call(node, base);
    } else {
      return catching([&] { return call_function(node, base); });
    }
    return result;
  }

  // The arguments are bound by now. Letting go of the function too means that only the strategy
  // decides how long its capture lives.
  Value eval_body(const Fun& fun) {
    operands_.resize(operands_.size() - fun.parameters.size() - 1);
    return control_.is_jumping() ? Value() : dispatch_on_form(*fun.body);
  }

  FittingArms arms_that_fit(const Value& subject, const Node& node) {
    if (!control_.is_jumping()) control_.at = &node;
    const Match& match = *node.as<Match>();
    DecisionTree& tree = decision_trees_.try_emplace(&match, match).first->second;
    return {match, tree, subject, control_.jumping};
  }

 private:
  using OwnClosure = Closure<typename E::Capture>;

  // As any block, but for its attempts.
  Value eval_program(const Program& program) {
    environment_.enter_block(*program.body);
    Value last;
    for (const Term& statement : program.body->as<Block>()->statements) {
      outcome_.statement = statement->span();
      last = catching([&] { return dispatch_on_form(*statement); });
      if (!control_.has_failed()) continue;
      const bool goes_on = outcome_.error && program.is_attempt(statement->span()) &&
                           RunState::current().goes_on_after(*outcome_.error, statement->span());
      if (!goes_on) return last;
      start_afresh();
    }
    assert(!control_.is_jumping() && operands_.empty());
    environment_.exit_block(*program.body);
    return last;
  }

  void start_afresh() {
    environment_.exit_all_but_outermost();
    control_.start_afresh();
    operands_.clear();
    outcome_ = {};
  }

  [[gnu::noinline]] Value dispatch_on_form(const Node& node) {
    check_stack();
    return visit_form(node.form(), [&](const auto& form) { return choose_case(form, node); });
  }

  Value choose_case(const auto& form, const Node& node) {
    environment_.optional().begin(form, node);
    return run_case(form, node);
  }

  Value choose_case(const Call& call, const Node& node) requires(!WatchesCalls<E>) {
    const auto* builtin = call.callee->as<Builtin>();
    const Value* known = builtin ? &value_of(*builtin->value) : nullptr;
    if (known && known->is(Value::Type::primitive) && !is_apply(*known)) {
      if (call.arguments.size() == 2) return operate<2>(*known, call, node);
      if (call.arguments.size() == 1) return operate<1>(*known, call, node);
      if (call.arguments.size() == 3) return operate<3>(*known, call, node);
    }
    return run_case(call, node);
  }

  // Each case becomes one function with all its helpers in it, and so with a small stack frame.
  template <class Kind>
  [[gnu::noinline, gnu::flatten]] Value run_case(const Kind& form, const Node& node) {
    return walker_.eval(form, node);
  }

  // Flattening takes long to compile, and gains little where the strategy's members are virtual.
  template <class Kind>
  requires WatchesCalls<E>
  [[gnu::noinline]] Value run_case(const Kind& form, const Node& node) {
    return walker_.eval(form, node);
  }

  // Most calls are of a builtin on a few operands, which can wait in local variables.
  template <std::size_t count>
  [[gnu::noinline, gnu::flatten]] Value operate(const Value& builtin, const Call& call,
                                                const Node& node) {
    const Value a = dispatch(call.arguments[0]);
    const Value b = count > 1 ? dispatch(call.arguments[1]) : Value();
    const Value c = count > 2 ? dispatch(call.arguments[2]) : Value();
    if (control_.is_jumping()) return {};
    control_.step(node);
    const auto in_full = [&] {
      const std::array values{a, b, c};
      return apply_builtin(builtin, node, std::span(values).first(count));
    };
    if constexpr (!std::same_as<Observer, Unobserved>) return in_full();
    const Primitive& primitive = builtin.as_primitive();
    return by_shortcut<count>(primitive.shortcut, a, b, c, in_full, primitive.field);
  }

  [[gnu::noinline, gnu::flatten]] Value apply_builtin(const Value& builtin, const Node& call,
                                                      std::span<const Value> values) {
    if constexpr (requires { control_.observer.applying(builtin, values); })
      control_.observer.applying(builtin, values);
    Value result = environment_.optional().apply(builtin.as_primitive(), values, output_, call);
    control_.observer.applied(call, builtin, values, result);
    return result;
  }

  // Runs the function, and then each one that it hands over to by a tail call.
  Value call_function(const Node& first_call, std::size_t base) {
    control_.calls.push_back(checked_site(first_call, base));
    for (const Node* call = &first_call;; call = tail_call_) {
      Value result = walker_.apply(operands_[base].known_as<OwnClosure>(), arguments(base), *call);
      if (control_.has_failed()) return {};
      assert(operands_.size() == base && control_.jumping != Jumping::to_loop);
      if (control_.jumping != Jumping::to_tail_call) {
        control_.calls.pop_back();
        return result;
      }
      control_.jumping = Jumping::nowhere;
      for (Value& operand : tail_operands_) operands_.push_back(std::move(operand));
      control_.calls.back() = after_tail_call(control_.calls.back(), tail_site_);
    }
  }

  // Sets the call aside until the function that makes it has been left.
  void start_tail_call(const Node& call, std::size_t base) {
    tail_site_ = checked_site(call, base);
    tail_call_ = &call;
    tail_operands_.clear();
    for (Value& operand : std::span(operands_).subspan(base))
      tail_operands_.push_back(std::move(operand));
    operands_.resize(base);
    control_.jumping = Jumping::to_tail_call;
  }

  CallSite checked_site(const Node& call, std::size_t base) {
    control_.at = &call;
    const Fun& fun = operands_[base].known_as<Function>().fun;
    if (fun.has_rest || fun.parameters.size() != arguments(base).size()) [[unlikely]]
      gather_rest(fun, base);
    return {fun.name, call.span()};
  }

  [[gnu::noinline]] void gather_rest(const Fun& fun, std::size_t base) {
    Value rest = rest_argument(fun, arguments(base));
    operands_.resize(base + fun.parameters.size());
    operands_.push_back(std::move(rest));
  }

  [[gnu::noinline]] void spread(const Node& call, std::size_t base) {
    control_.at = &call;
    const Values spread = spread_arguments(std::span(operands_).subspan(base));
    operands_.resize(base);
    operands_.insert(operands_.end(), spread.begin(), spread.end());
  }

  [[gnu::noinline, gnu::cold]] Value call_with_operands(const Values& operands, const Node& call) {
    return catching([&] {
      const PendingCall pending = begin_call();
      for (const Value& operand : operands) pending.push(operand);
      return finish(pending, call, false);
    });
  }

  // The continuation is the C++ stack below this function. So it lasts until this returns.
  [[gnu::noinline, gnu::cold]] Value take_control(const Node& call, std::size_t base) {
    control_.step(call);
    const Values operands(operands_.begin() + static_cast<std::ptrdiff_t>(base), operands_.end());
    operands_.resize(base);
    if (as_continuation(operands[0])) {
      const Value value = escape(operands);
      control_.observer.applied(call, operands[0], std::span(operands).subspan(1), value);
      return {};
    }
    const std::size_t scopes = environment_.open_scopes();
    const std::size_t calls = control_.calls.size();
    const Value continuation = make_value<Continuation>(operands[0].as_primitive().control, calls);
    if constexpr (requires { control_.observer.captured(continuation); })
      control_.observer.captured(continuation);
    lasting_.push_back(continuation.as_object());
    Value result = call_with_operands(call_with(operands[1], continuation), call);
    lasting_.pop_back();
    if (!control_.escapes_to(continuation)) return result;
    environment_.exit_all_but(scopes);
    control_.calls.resize(calls);
    operands_.resize(base);
    result = control_.land_escape();
    if constexpr (requires { control_.observer.captured(continuation); })
      control_.observer.landed(continuation, result, scopes);
    return result;
  }

  Value escape(const Values& operands) {
    if (std::find(lasting_.rbegin(), lasting_.rend(), operands[0].as_object()) == lasting_.rend())
      throw cannot_enter_again();
    Value value = arrive_at(operands[0], std::span(operands).subspan(1));
    control_.escape(operands[0], value);
    return value;
  }

  std::span<Value> arguments(std::size_t base) { return std::span(operands_).subspan(base + 1); }

  // An error is thrown only as far as the nearest call, and goes on as a jump from there. Throwing
  // it through a runaway recursion would take several times as long as the recursion did.
  Value catching(const auto& evaluate) {
    try {
      return evaluate();
    } catch (const Error& error) {
      fail(error);
      return {};
    }
  }

  [[gnu::noinline, gnu::cold]] void fail(const Error& thrown) {
    const Error error = as_typed(thrown, *control_.at);
    const bool is_handled = can_be_handled(error);
    if (!is_handled) outcome_.fail(error, control_.at->span(), control_.calls);
    if (!error.exit_status) control_.observer.failed(*control_.at, error);
    if (const std::optional<Values> call = call_for_error(error, control_.at->span())) {
      // A function that is called here is the library's, and so counts as its own call.
      const Function* function = call->front().as<Function>();
      function ? call_with_operands(*call, *function->fun.body) : escape(*call);
      return;
    }
    control_.jumping = Jumping::to_top;
  }

  Walker& walker_;
  Control<Observer>& control_;
  ObservedEnvironment<E, Observer>& environment_;
  Output output_;
  Outcome outcome_;
  Values operands_;
  const Node* tail_call_ = nullptr;
  CallSite tail_site_;
  Values tail_operands_;
  std::vector<const Object*> lasting_;  // The continuations that can be escaped to.
  std::unordered_map<const Match*, DecisionTree> decision_trees_;
};

}  // namespace funarg::machinery
