#include "bytecode/registers/emitter.hpp"

#include <algorithm>
#include <cassert>

#include <range/v3/algorithm/find.hpp>

namespace funarg::registers {
namespace {

// As `CallSite::is_made_up` will have it.
bool is_made_up_call(const Node& origin) {
  const Node& callee = origin.as<Call>() ? *origin.as<Call>()->callee : origin;
  return origin.span().in_library() || (callee.as<Fun>() && callee.as<Fun>()->name.is_made_up()) ||
         (callee.as<Use>() && callee.as<Use>()->variable.name.is_made_up());
}

Instruction packed(const Draft& draft) {
  const unsigned fixed = (draft.to.is_fixed ? 1U << to : 0) |
                         (draft.left.is_fixed ? 1U << left : 0) |
                         (draft.right.is_fixed ? 1U << right : 0);
  const auto mode = static_cast<unsigned>(ranges::find(common_modes, fixed) - common_modes.begin());
  return {.handler = static_cast<std::uint16_t>(static_cast<unsigned>(draft.op) * modes + mode),
          .fixed = static_cast<std::uint8_t>(fixed & 7U),
          .is_in_library = is_made_up_call(*draft.origin),
          .jumps = draft.jumps,
          .count = static_cast<std::uint32_t>(draft.count),
          .operands = {draft.to.bytes, draft.left.bytes, draft.right.bytes},
          .distance = 0,
          .detail = draft.detail,
          .origin = draft.origin};
}

}  // namespace

Emitter::Emitter(const Chunk& chunk) : chunk_(chunk), labels_(chunk.code.size()) {
  while (height() < chunk.heights[0]) push({Location::slot(height())});
}

void Emitter::push(const Entry& entry) {
  stack_.push_back(entry);
  if (is_settled(height() - 1)) used_ = std::max(used_, height());
  is_fresh_ = false;
}

Location Emitter::pop() {
  const Location source = stack_.back().source;
  pop_to(height() - 1);
  return source;
}

void Emitter::pop_to(std::size_t height) {
  assert(height <= stack_.size());
  stack_.resize(height);
  settled_ = std::min(settled_, height);
  steady_ = std::min(steady_, height);
  is_fresh_ = false;
}

void Emitter::settle(std::size_t slot) {
  if (is_settled(slot)) return;
  emit({Op::copy, Location::slot(slot), stack_[slot].source});
  stack_[slot] = {Location::slot(slot)};
  used_ = std::max(used_, slot + 1);
}

void Emitter::settle_from(std::size_t slot) {
  for (std::size_t each = std::max(slot, settled_); each < height(); ++each) settle(each);
  if (slot <= settled_) settled_ = height();
}

void Emitter::settle_what_may_change() {
  for (; steady_ < height(); ++steady_) {
    if (stack_[steady_].may_change) settle(steady_);
  }
}

void Emitter::emit(Draft draft) {
  if (!draft.origin) draft.origin = origin;
  if (last() && last()->op == Op::copy && draft.op == Op::copy && !last()->to.is_fixed &&
      draft.to == Location::slot(last()->to.slot_number() + 1)) {
    const Draft below = remove_last();
    return emit({Op::copy_two, below.to, below.left, draft.left});
  }
  if (draft.target) {
    Label& label = labels_[*draft.target];
    label.is_target = true;
    label.used = std::max(label.used, used_);
  }
  code_.push_back(draft);
  is_fresh_ = false;
}

// Only shortcuts may come between, since they use no slot but those that they name.
bool Emitter::redirect(Location from, Location place) {
  constexpr std::size_t farthest = 16;
  if (from.is_fixed || place.is_fixed) return false;
  for (std::size_t at = code_.size(); at-- > sealed_ && at + farthest > code_.size();) {
    Draft& earlier = code_[at];
    if (shortcut_of(earlier.op) == Shortcut::none || earlier.target || earlier.op == Op::vector_set)
      return false;
    if (earlier.to == from) {
      earlier.to = place;
      is_fresh_ = false;
      return true;
    }
    for (const Location used : {earlier.to, earlier.left, earlier.right}) {
      if (used == from || used == place) return false;
    }
  }
  return false;
}

void Emitter::produce(Draft draft) {
  draft.to = Location::slot(height());
  emit(draft);
  push({draft.to});
  is_fresh_ = true;
}

Draft Emitter::remove_last() {
  const Draft draft = code_.back();
  code_.pop_back();
  is_fresh_ = false;
  return draft;
}

std::optional<Draft> Emitter::take_back() {
  const std::optional<Draft> draft = is_fresh_ ? std::optional(remove_last()) : std::nullopt;
  pop();
  return draft;
}

Draft Emitter::pop_as_instruction() {
  const Draft transfer{is_settled(height() - 1) ? Op::move : Op::copy, {}, stack_.back().source};
  return take_back().value_or(transfer);
}

void Emitter::note_return(std::size_t arguments) {
  if (used_ <= height() + arguments) used_ = height();
}

void Emitter::arrive_at(Address address, bool starts_loop) {
  Label& label = labels_[address];
  if (!label.is_target && !(starts_loop && is_reachable_)) return;
  if (is_reachable_) settle_from(0);
  // The jumps of a `match` are a table, and have a `detail` to say so.
  if (last() && last()->op == Op::jump && last()->target == address && !last()->detail)
    remove_last();
  const std::size_t there = chunk_.heights[address];
  used_ = starts_loop ? chunk_.height : std::max({is_reachable_ ? used_ : 0, label.used, there});
  pop_to(std::min(there, settled_));
  while (height() < there) push({Location::slot(height())});
  label.landing = sealed_ = code_.size();
  is_reachable_ = true;
}

MeteredVector<Instruction> Emitter::finish() && {
  MeteredVector<Instruction> code;
  code.reserve(code_.size());
  for (const Draft& draft : code_) {
    const auto landing = draft.target ? labels_[*draft.target].landing : draft.back_to;
    assert(landing || !draft.target);
    const std::size_t bytes = (landing.value_or(0) - code.size()) * sizeof(Instruction);
    code.push_back(packed(draft));
    if (landing) code.back().distance = static_cast<std::ptrdiff_t>(bytes);
  }
  return code;
}

}  // namespace funarg::registers
