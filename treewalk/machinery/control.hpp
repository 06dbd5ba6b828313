// Where a walk stands: its steps so far, and the jump that is under way, if there is one.
#pragma once

#include <cstdint>
#include <utility>

#include "runtime/backtrace.hpp"
#include "runtime/limits.hpp"
#include "runtime/value.hpp"
#include "support/error.hpp"
#include "syntax/ast.hpp"

namespace funarg::machinery {

// Besides `break` and `return`, a tail call jumps out of its caller, an error out of all, and a
// continuation to where it was made.
enum class Jumping : std::uint8_t {
  nowhere,
  to_loop,
  to_caller,
  to_tail_call,
  to_top,
  to_continuation
};

template <class Observer>
class Control {
 public:
  Control(const Limits& limits, std::size_t default_max_depth, Observer observer)
      : budget(limits, default_max_depth), observer(observer) {}

  void step(const Node& node) {
    at = &node;
    budget.count_step();
  }

  [[nodiscard]] bool is_jumping() const { return jumping != Jumping::nowhere; }
  // Or it escapes, which also leaves the scopes on its way as they are.
  [[nodiscard]] bool has_failed() const { return jumping >= Jumping::to_top; }

  // If working out the `value` has jumped already, that jump goes on instead.
  Value jump(Leaves leaves, Value value) {
    if (is_jumping()) return {};
    jumping = target_of(leaves);
    carried_ = std::move(value);
    return {};
  }

  // Ends a jump that is meant for here, and gives the value that it carries.
  Value land(Leaves leaves, Value otherwise) {
    if (jumping != target_of(leaves)) return otherwise;
    jumping = Jumping::nowhere;
    return std::move(carried_);
  }

  void escape(Value continuation, Value value) {
    jumping = Jumping::to_continuation;
    destination_ = std::move(continuation);
    carried_ = std::move(value);
  }
  [[nodiscard]] bool escapes_to(const Value& continuation) const {
    return jumping == Jumping::to_continuation && destination_.is_identical(continuation);
  }
  Value land_escape() {
    jumping = Jumping::nowhere;
    destination_ = {};
    return std::move(carried_);
  }

  // What a jump has passed over cannot fail.
  Value fail(const Error& error, const Node& node) {
    if (is_jumping()) return {};
    at = &node;
    throw error;
  }

  void start_afresh() {
    jumping = Jumping::nowhere;
    carried_ = {};
    calls.clear();
  }

  Budget budget;
  Observer observer;
  const Node* at = nullptr;  // Where an error would be.
  Jumping jumping = Jumping::nowhere;
  MeteredVector<CallSite> calls;  // In progress, the outermost first.

 private:
  static Jumping target_of(Leaves leaves) {
    return leaves == Leaves::loop ? Jumping::to_loop : Jumping::to_caller;
  }

  Value carried_;
  Value destination_;
};

}  // namespace funarg::machinery
