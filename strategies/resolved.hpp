// resolved: as `parent-frames`, but nothing is searched for. Scope analysis has given each name an
// address: so many frames up, and such a slot there. A second `def` of a name takes a new slot, so
// this strategy has no fault.
#pragma once

#include "strategies/environment.hpp"

namespace funarg {

class Resolved {
 public:
  using Capture = FrameRef;
  static constexpr bool tail_calls = true;

  void enter_block() { active_.push_back(make_frame(active_.back())); }
  void enter_block(const Capture& made_in) { active_.push_back(make_frame(made_in)); }
  void exit_block() { active_.pop_back(); }

  // Definitions run in the order of their slots. The name is kept only for diagrams.
  void define(const Variable& x, Value v) { active_.back()->append(x.name, std::move(v)); }
  std::optional<Value> lookup(const Variable& x) { return value_at(find(x)); }
  bool assign(const Variable& x, Value v) { return store_at(find(x), std::move(v)); }

  Capture capture(const Fun& /*fun*/) { return active_.back(); }

  void show(Frames& out) const {
    for (const FrameRef& frame : active_) out.add(frame);
  }

 private:
  Value* find(const Variable& x) {
    return x.is_bound() ? active_.back()->ancestor(x.hops).at(x.slot) : nullptr;
  }

  std::vector<FrameRef> active_{FrameRef()};
};

}  // namespace funarg
