// chain: each definition gets a frame of its own, in front of all the earlier ones.
#pragma once

#include "strategies/environment.hpp"

using namespace funarg;

class Chain {
 public:
  using Capture = FrameRef;

  void enter_block() { newest_.push_back(newest_.back()); }
  void enter_block(const Capture& made_after) { newest_.push_back(made_after); }
  void exit_block() { newest_.pop_back(); }

  void define(const Variable& x, Value v) {
    newest_.back() = make_frame(newest_.back());
    newest_.back()->define(x.name, std::move(v));
  }
  std::optional<Value> lookup(const Variable& x) { return value_at(find(x)); }
  bool assign(const Variable& x, Value v) { return store_at(find(x), std::move(v)); }

  Capture capture(const Fun& /*fun*/) { return newest_.back(); }

  void show(Frames& out) const {
    for (const FrameRef& frame : newest_) out.add(frame);
  }

 private:
  Value* find(const Variable& x) {
    for (Frame* frame = newest_.back().get(); frame; frame = frame->parent()) {
      if (Value* place = frame->find(x.name)) return place;
    }
    return nullptr;
  }

  std::vector<FrameRef> newest_{make_frame()};  // For each open block, the front of its chain.
};
