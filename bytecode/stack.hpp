// The one stack, on which variables and the values of unfinished expressions lie together.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "bytecode/upvalue.hpp"

namespace funarg {

class Stack {
 public:
  Stack() = default;
  Stack(const Stack&) = delete;
  Stack& operator=(const Stack&) = delete;
  // However a run ends, a function that outlives it still has its variables.
  ~Stack();

  [[nodiscard]] Value* bottom() const { return bottom_; }
  [[nodiscard]] std::span<const Value> values() const { return {bottom_, top}; }

  [[nodiscard]] bool has_room(const Value* from, std::size_t slots) const {
    return slots <= static_cast<std::size_t>(end_ - from);
  }
  // Makes room for `slots` above the top. This moves the values, and the open upvalues follow them.
  void grow(std::size_t slots);

  // The one upvalue of the variable in `slot`.
  Ref<Upvalue> capture(Name name, Value* slot);
  // Call this before the values from `slot` up are dropped.
  void close_from(const Value* slot) {
    if (slot < above_open_) [[unlikely]]
      close_each_from(slot);
  }
  // The reverse of closing, for a slot above all the open ones.
  void reopen(Upvalue& upvalue, Value* slot);
  [[nodiscard]] std::span<Upvalue* const> open_from(const Value* slot) const;

  // Drops all but the lowest `height` values.
  void cut_to(std::size_t height);

  // The first free slot. There are no values in the slots from here up, not even `nil`.
  Value* top = nullptr;

 private:
  void close_each_from(const Value* slot);
  void note_highest_open() { above_open_ = open_.empty() ? bottom_ : open_.back()->variable + 1; }
  void release_slots();

  Value* bottom_ = nullptr;
  Value* end_ = nullptr;
  MeteredVector<Upvalue*> open_;  // In the order of their slots. Each counts as a reference.
  const Value* above_open_ = nullptr;
};

}  // namespace funarg
