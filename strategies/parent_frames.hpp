// parent-frames: frames move to the heap, each with a pointer to its parent. A function holds the
// frame it was made in, which so lives as long as the function does.
//
// The faults: the function keeps that whole frame alive, whatever it needs of it, and it sees a
// `def` that is added to the frame later.
#pragma once

#include "strategies/environment.hpp"

namespace funarg {

class ParentFrames {
 public:
  using Capture = FrameRef;
  static constexpr bool tail_calls = true;

  void enter_block() { active_.push_back(make_frame(active_.back())); }
  void enter_block(const Capture& made_in) { active_.push_back(make_frame(made_in)); }
  void exit_block() { active_.pop_back(); }

  void define(const Variable& x, Value v) { active_.back()->define(x.name, std::move(v)); }
  std::optional<Value> lookup(const Variable& x) { return value_at(find(x)); }
  bool assign(const Variable& x, Value v) { return store_at(find(x), std::move(v)); }

  Capture capture(const Fun& /*fun*/) { return active_.back(); }

  void show(Frames& out) const {
    for (const FrameRef& frame : active_) out.add(frame);
  }

 private:
  Value* find(const Variable& x) {
    for (Frame* frame = active_.back().get(); frame; frame = frame->parent()) {
      if (Value* place = frame->find(x.name)) return place;
    }
    return nullptr;
  }

  // The frames of the blocks and calls in progress, after the null parent of the outermost.
  std::vector<FrameRef> active_{FrameRef()};
};

}  // namespace funarg
