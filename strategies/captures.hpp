// captures: a function gets one new frame with copies of just its free variables, which scope
// analysis has listed ahead of time. Frames file values by variable, not by name alone.
//
// The fault: an assignment changes one copy only.
#pragma once

#include "strategies/environment.hpp"

namespace funarg {

class Captures {
 public:
  using Capture = FrameRef;
  static constexpr bool tail_calls = true;

  void enter_block() { active_.push_back(make_frame(active_.back())); }
  void enter_block(const Capture& copies) { active_.push_back(make_frame(copies)); }
  void exit_block() { active_.pop_back(); }

  void define(const Variable& x, Value v) {
    if (Value* promise = active_.back()->find(x)) promise->as<Cell>()->content = v;
    active_.back()->define(x, std::move(v));
  }
  std::optional<Value> lookup(const Variable& x) {
    const Value* place = find(x);
    return place && place->as<Cell>() ? place->as<Cell>()->content : value_at(place);
  }
  bool assign(const Variable& x, Value v) { return lookup(x) && store_at(find(x), std::move(v)); }

  Capture capture(const Fun& fun) {
    FrameRef copies = make_frame();
    for (const Variable& x : fun.free_variables) {
      const Value* place = find(x);
      // Its `def` has yet to run. Copy a promise instead: an empty cell, which `define` fills.
      if (!place) place = &active_.back()->ancestor(x.hops).define(x, make_value<Cell>());
      copies->define(x, *place);
    }
    return copies;
  }

  void show(Frames& out) const {
    for (const FrameRef& frame : active_) out.add(frame);
  }

 private:
  Value* find(const Variable& x) {
    for (Frame* frame = active_.back().get(); frame; frame = frame->parent()) {
      if (Value* place = frame->find(x)) return place;
    }
    return nullptr;
  }

  std::vector<FrameRef> active_{FrameRef()};
};

}  // namespace funarg
