// flat: one hash map for the whole program.
//
// The fault: a binding overwrites any other of its name, and outlives its block.
#pragma once

#include "strategies/environment.hpp"

namespace funarg {

class Flat {
 public:
  struct Capture {};  // A function is nothing but its code.

  void enter_block() {}
  void enter_block(const Capture& /*capture*/) {}
  void exit_block() {}

  void define(const Variable& x, Value v) { table_->define(x.name, std::move(v)); }
  std::optional<Value> lookup(const Variable& x) { return value_at(find(x)); }
  bool assign(const Variable& x, Value v) { return store_at(find(x), std::move(v)); }

  Capture capture(const Fun& /*fun*/) { return {}; }

  void show(Frames& out) const { out.add(table_); }

 private:
  Value* find(const Variable& x) { return table_->find(x.name); }

  FrameRef table_ = make_frame();
};

}  // namespace funarg
