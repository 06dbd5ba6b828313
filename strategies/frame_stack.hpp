// frame-stack: each block and each call pushes a frame, and a lookup searches from the top.
//
// The fault: under a function's frame lies its caller's, so a function that is passed down sees
// the variables of whoever calls it. This is dynamic scope.
#pragma once

#include "strategies/environment.hpp"

namespace funarg {

class FrameStack {
 public:
  struct Capture {};  // A function is still nothing but its code.

  // Finding a global takes a walk down the whole stack.
  static constexpr std::size_t default_max_depth = 8'000;

  void enter_block() { stack_.push_back(make_frame()); }
  void enter_block(const Capture& /*capture*/) { stack_.push_back(make_frame()); }
  void exit_block() { stack_.pop_back(); }

  void define(const Variable& x, Value v) { stack_.back()->define(x.name, std::move(v)); }
  std::optional<Value> lookup(const Variable& x) { return value_at(find(x)); }
  bool assign(const Variable& x, Value v) { return store_at(find(x), std::move(v)); }

  Capture capture(const Fun& /*fun*/) { return {}; }

  void show(Frames& out) const {
    for (const FrameRef& frame : stack_) out.push(frame);
  }

 private:
  Value* find(const Variable& x) {
    for (auto frame = stack_.rbegin(); frame != stack_.rend(); ++frame) {
      if (Value* place = (*frame)->find(x.name)) return place;
    }
    return nullptr;
  }

  std::vector<FrameRef> stack_;
};

}  // namespace funarg
