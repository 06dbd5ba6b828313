#include "strategies/frame.hpp"

namespace funarg {

Value* Frame::locate_by_hash(Key key) {
  if (!slots_) slots_ = std::make_unique<std::unordered_map<std::uint64_t, std::size_t>>();
  for (std::size_t slot = slots_->size(); slot < entries_.size(); ++slot) {
    (*slots_)[entries_[slot].key.number()] = slot;
  }
  const auto found = slots_->find(key.number());
  return found == slots_->end() ? nullptr : &entries_[found->second].value;
}

void Frame::for_each_reference(const Visit& visit) const {
  visit(parent_.get());
  for (const Entry& entry : entries_) visit(entry.value.as_object());
}

void Frame::drop_references() {
  parent_ = {};
  for (Entry& entry : entries_) entry.value = {};
}

}  // namespace funarg
