// Stands between the walker and its strategy. It counts each call as a step, tells the observer of
// it, and leaves out those that a jump passes over.
#pragma once

#include <cassert>
#include <optional>
#include <span>
#include <utility>

#include "strategies/environment.hpp"
#include "treewalk/closure.hpp"
#include "treewalk/machinery/control.hpp"
#include "treewalk/machinery/optional_members.hpp"

namespace funarg::machinery {

template <Environment E, class Observer>
class ObservedEnvironment {
 public:
  using Capture = typename E::Capture;

  explicit ObservedEnvironment(Control<Observer>& control) : control_(control) {}

  void attach_observer() { control_.observer.attach(strategy_); }
  OptionalMembers<E, Observer>& optional() { return optional_; }
  E& strategy() { return strategy_; }

  [[nodiscard]] bool allows_tail_calls() const {
    if constexpr (requires { strategy_.declines_tail_calls(); })
      return !strategy_.declines_tail_calls();
    return AllowsTailCalls<E>;
  }

  void enter_block(const Node& scope) {
    begin_scope(scope);
    strategy_.enter_block();
    ++open_scopes_;
    control_.observer.entered(scope);
  }

  // The `arguments` lie on the stack of operands, just above the function itself.
  void enter_block(const Closure<Capture>& function, std::span<Value> arguments, const Node& call) {
    begin_scope(call);
    control_.budget.check_depth(control_.calls.size());
    strategy_.enter_block(function.capture);
    ++open_scopes_;
    control_.observer.called(call, arguments.data()[-1], arguments);
  }

  // A jump ends each scope that it leaves. After an error they stay, to be looked at.
  void exit_block(const Node& scope) {
    if (control_.has_failed()) return;
    control_.step(scope);
    control_.observer.exiting();
    end_scope();
    control_.observer.exited(scope);
  }

  void exit_block(const Node& call, const Value& result) {
    if (control_.has_failed()) return;
    control_.step(call);
    end_scope();
    if (control_.jumping == Jumping::to_tail_call) return control_.observer.exited(call);
    control_.observer.returned(call, result);
  }

  // For going on with the program's next statement after an error.
  void exit_all_but_outermost() { exit_all_but(1); }
  void exit_all_but(std::size_t scopes) {
    while (open_scopes_ > scopes) end_scope();
  }
  [[nodiscard]] std::size_t open_scopes() const { return open_scopes_; }

  void define(const Variable& x, Value value, const Node& node) {
    if (control_.is_jumping()) return;
    control_.step(node);
    control_.observer.label_definition(x, value);
    optional_.define(x, std::move(value), node);
    control_.observer.defined(node, x);
  }

  std::optional<Value> lookup(const Variable& x, const Node& use) {
    assert(!control_.is_jumping());
    control_.step(use);
    std::optional<Value> found = strategy_.lookup(x);
    if (found) {
      optional_.gave(use, *found);
      control_.observer.looked_up(use, *found);
    }
    return found;
  }

  // False where the `target` is a builtin, or unbound.
  bool assign(const Term& target, Value value, const Node& set) {
    if (control_.is_jumping()) return true;
    control_.step(*target);
    const auto* use = target->as<Use>();
    if (!use) return false;
    control_.observer.label_assignment(use->variable, value);
    if (!strategy_.assign(use->variable, std::move(value))) return false;
    control_.observer.assigned(set);
    return true;
  }

  Capture capture(const Fun& fun, const Node& node) {
    assert(!control_.is_jumping());
    control_.step(node);
    return strategy_.capture(fun);
  }

 private:
  void begin_scope(const Node& scope) {
    assert(!control_.is_jumping());
    check_interrupt();
    control_.step(scope);
  }

  void end_scope() {
    assert(open_scopes_ > 0);
    strategy_.exit_block();
    --open_scopes_;
  }

  Control<Observer>& control_;
  E strategy_;
  OptionalMembers<E, Observer> optional_{strategy_, control_};
  std::size_t open_scopes_ = 0;
};

}  // namespace funarg::machinery
