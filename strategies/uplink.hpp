// uplink: the same stack, but each frame links to the frame to search next. A function carries a
// link to the frame it was made in, so a lookup skips the frames of its callers.
//
// The fault: a function that is returned outlives that frame, and its link dangles.
#pragma once

#include "strategies/environment.hpp"

namespace funarg {

class Uplink {
 public:
  struct Link {
    std::size_t index = 0;  // Into the stack.
    FrameId id = no_frame;  // Tells the frame from a later one at the same index.
  };
  using Capture = Link;

  void enter_block() { stack_.push_back({make_frame(), top()}); }
  void enter_block(const Capture& made_in) { stack_.push_back({make_frame(), made_in}); }
  void exit_block() { stack_.pop_back(); }

  void define(const Variable& x, Value v) { stack_.back().frame->define(x.name, std::move(v)); }
  std::optional<Value> lookup(const Variable& x) { return value_at(find(x)); }
  bool assign(const Variable& x, Value v) { return store_at(find(x), std::move(v)); }

  Capture capture(const Fun& /*fun*/) { return top(); }

  void show(Frames& out) const {
    for (const auto& [frame, up] : stack_) out.push(frame, up.id);
  }
  static FrameId frame_of(const Capture& made_in) { return made_in.id; }

 private:
  struct Linked {
    FrameRef frame;
    Link up;
  };

  [[nodiscard]] Link top() const {
    return stack_.empty() ? Link{} : Link{stack_.size() - 1, stack_.back().frame->id()};
  }

  Value* find(const Variable& x) {
    for (Link link = top(); link.id != no_frame; link = stack_[link.index].up) {
      if (link.index >= stack_.size() || stack_[link.index].frame->id() != link.id) {
        throw Error(ErrorKind::dangling_frame,
                    "the search for `" + x.name.text() + "` follows a link to a popped frame");
      }
      if (Value* place = stack_[link.index].frame->find(x.name)) return place;
    }
    return nullptr;
  }

  std::vector<Linked> stack_;
};

}  // namespace funarg
