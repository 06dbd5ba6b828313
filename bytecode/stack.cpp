#include "bytecode/stack.hpp"

#include <cassert>
#include <memory>

#include <range/v3/algorithm/lower_bound.hpp>

namespace funarg {

Stack::~Stack() {
  close_from(bottom_);
  release_slots();
}

void Stack::release_slots() {
  std::destroy(bottom_, top);
  if (bottom_) Metered<Value>().deallocate(bottom_, static_cast<std::size_t>(end_ - bottom_));
}

void Stack::cut_to(std::size_t height) {
  assert(height <= values().size());
  close_from(bottom_ + height);
  std::destroy(bottom_ + height, top);
  top = bottom_ + height;
}

void Stack::grow(std::size_t slots) {
  const std::size_t height = values().size();
  const std::size_t capacity = 2 * height + slots;
  Value* moved = Metered<Value>().allocate(capacity);
  std::uninitialized_move(bottom_, top, moved);
  for (Upvalue* upvalue : open_) upvalue->variable = moved + (upvalue->variable - bottom_);
  release_slots();
  bottom_ = moved;
  top = moved + height;
  end_ = moved + capacity;
  note_highest_open();
}

std::span<Upvalue* const> Stack::open_from(const Value* slot) const {
  if (slot >= above_open_) return {};
  const auto first = ranges::lower_bound(open_, slot, {}, &Upvalue::variable);
  return std::span(open_).last(static_cast<std::size_t>(open_.end() - first));
}

Ref<Upvalue> Stack::capture(Name name, Value* slot) {
  assert(bottom_ <= slot && has_room(slot, 1));
  const std::span<Upvalue* const> above = open_from(slot);
  if (!above.empty() && above.front()->variable == slot) return Ref<Upvalue>(above.front());
  Ref<Upvalue> upvalue = make_counted<Upvalue>(name, slot);
  above.empty() ? open_.push_back(upvalue.get())
                : static_cast<void>(open_.insert(open_.end() - std::ssize(above), upvalue.get()));
  upvalue->retain();
  note_highest_open();
  return upvalue;
}

void Stack::reopen(Upvalue& upvalue, Value* slot) {
  assert(!upvalue.is_open() && slot >= above_open_);
  *slot = std::move(*upvalue.content);
  upvalue.content.reset();
  upvalue.variable = slot;
  open_.push_back(&upvalue);
  upvalue.retain();
  note_highest_open();
}

void Stack::close_each_from(const Value* slot) {
  for (; !open_.empty() && open_.back()->variable >= slot; open_.pop_back()) {
    open_.back()->close();
    open_.back()->release();
  }
  note_highest_open();
}

}  // namespace funarg
