// Finds the outermost binding of a name.
#pragma once

#include "strategies/environment.hpp"

namespace funarg {

class SearchesBottomUp {
 public:
  using Capture = std::vector<FrameRef>;

  void enter_block() { enter_block(Capture(chains_.back())); }
  void enter_block(const Capture& chain) { chains_.emplace_back(chain).push_back(make_frame()); }
  void exit_block() { chains_.pop_back(); }
  void define(const Variable& x, Value v) { chains_.back().back()->define(x.name, std::move(v)); }
  std::optional<Value> lookup(const Variable& x) { return value_at(outermost(x.name)); }
  bool assign(const Variable& x, Value v) { return store_at(outermost(x.name), std::move(v)); }
  Capture capture(const Fun& /*fun*/) { return chains_.back(); }

 private:
  Value* outermost(Name name) {
    for (const FrameRef& frame : chains_.back()) {
      if (Value* place = frame->find(name)) return place;
    }
    return nullptr;
  }

  std::vector<Capture> chains_{Capture()};
};

}  // namespace funarg
