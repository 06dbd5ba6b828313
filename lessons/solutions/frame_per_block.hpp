// A frame for each block and call, in which values are filed by name.
#pragma once

#include "strategies/environment.hpp"

using namespace funarg;

class MineStrategy {
 public:
  using Capture = FrameRef;

  void enter_block() { open_.push_back(make_frame(open_.back())); }
  void enter_block(const Capture& home) { open_.push_back(make_frame(home)); }
  void exit_block() { open_.pop_back(); }

  void define(const Variable& x, Value v) { open_.back()->define(x.name, v); }
  std::optional<Value> lookup(const Variable& x) { return value_at(find(x)); }
  bool assign(const Variable& x, Value v) { return store_at(find(x), v); }
  Capture capture(const Fun& /*fun*/) { return open_.back(); }

  void show(Frames& out) const {
    for (const FrameRef& frame : open_) out.add(frame);
  }

 private:
  Value* find(const Variable& x) {
    for (Frame* frame = open_.back().get(); frame; frame = frame->parent()) {
      if (Value* place = frame->find(x.name)) return place;
    }
    return nullptr;
  }

  std::vector<FrameRef> open_{FrameRef()};
};
