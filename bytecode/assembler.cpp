#include "bytecode/assembler.hpp"

#include <algorithm>
#include <cassert>
#include <limits>
#include <utility>

#include <range/v3/algorithm/heap_algorithm.hpp>

namespace funarg {

Address Assembler::emit(const Node& origin, Op op, std::size_t operand, std::size_t second) {
  const Opcode& opcode = opcode_of(op);
  chunk_.heights.push_back(height_);
  const bool pops = opcode.operand == Operand::count || opcode.operand == Operand::builtin;
  set_height(height_ + static_cast<std::size_t>(opcode.effect) - (pops ? operand : 0));
  chunk_.origins.push_back(&origin);
  chunk_.code.push_back(
      {op, static_cast<std::uint32_t>(operand), static_cast<std::uint32_t>(second)});
  return here() - 1;
}

std::size_t Assembler::constant(const Value& value) {
  const std::size_t hash = value.identity_hash();
  for (auto [known, end] = constants_by_hash_.equal_range(hash); known != end; ++known) {
    if (chunk_.constants[known->second].is_identical(value)) return known->second;
  }
  chunk_.constants.push_back(value);
  return constants_by_hash_.emplace(hash, chunk_.constants.size() - 1)->second;
}

void Assembler::set_height(std::size_t height) {
  assert(height <= std::numeric_limits<Slot>::max() && "no instruction pops more than there is");
  height_ = static_cast<Slot>(height);
  chunk_.height = std::max(chunk_.height, height_);
}

void Assembler::declare(const Variable& variable) {
  slots_[variable.binder] = height_ - 1;
  add_local(variable.name, true);
}

void Assembler::label(const char* purpose) { add_local(Name(purpose), false); }

void Assembler::add_local(Name name, bool is_variable) {
  assert(height_ > 0);
  in_scope_.push_back(chunk_.locals.size());
  chunk_.locals.push_back({name, height_ - 1, here(), here(), is_variable});
}

std::optional<Slot> Assembler::slot_of(const Variable& variable) const {
  const auto found = slots_.find(variable.binder);
  return found == slots_.end() ? std::nullopt : std::optional(found->second);
}

void Assembler::mark_captured(Slot slot) {
  captured_.push_back(slot);
  ranges::push_heap(captured_);
}

void Assembler::mark_shared() {
  chunk_.locals.back().is_shared = true;
  mark_captured(height_ - 1);
}

void Assembler::close_from(const Node& origin, Slot slot) {
  if (!captured_.empty() && captured_.front() >= slot) emit(origin, Op::close, slot);
}

void Assembler::forget_from(Slot slot) {
  for (; !in_scope_.empty() && chunk_.locals[in_scope_.back()].slot >= slot; in_scope_.pop_back()) {
    chunk_.locals[in_scope_.back()].until = here();
  }
  for (; !captured_.empty() && captured_.front() >= slot; captured_.pop_back()) {
    ranges::pop_heap(captured_);
  }
}

Chunk Assembler::finish() && {
  forget_from(0);
  return std::move(chunk_);
}

}  // namespace funarg
