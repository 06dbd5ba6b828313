// Writes one chunk, and keeps count of its frame: how high the stack is at each instruction, and
// which variable is in which slot. The compiler decides what to write.
#pragma once

#include <cstddef>
#include <optional>
#include <unordered_map>
#include <vector>

#include "bytecode/chunk.hpp"

namespace funarg {

class Assembler {
 public:
  explicit Assembler(Term source) : chunk_{std::move(source)} {}

  Address emit(const Node& origin, Op op, std::size_t operand = 0, std::size_t second = 0);
  [[nodiscard]] Address here() const { return static_cast<Address>(chunk_.code.size()); }
  // Makes the `jump` lead to the next instruction.
  void land(Address jump) { chunk_.code[jump].operand = here(); }
  std::size_t constant(const Value& value);

  [[nodiscard]] Slot height() const { return height_; }
  // For code that is reached by a jump or a call, and not from the instruction before it.
  void set_height(std::size_t height);

  // These name the value on top of the stack.
  void declare(const Variable& variable);
  void label(const char* purpose);
  [[nodiscard]] std::optional<Slot> slot_of(const Variable& variable) const;
  void mark_captured(Slot slot);
  // A continuation may capture the variable that has just been declared.
  void mark_shared();
  // Emits a `close` if any variable from `slot` up has been captured.
  void close_from(const Node& origin, Slot slot);
  // Ends the scope of the names from `slot` up.
  void forget_from(Slot slot);

  Chunk& chunk() { return chunk_; }
  Chunk finish() &&;

 private:
  void add_local(Name name, bool is_variable);

  Chunk chunk_;
  Slot height_ = 0;
  std::vector<std::size_t> in_scope_;  // Indices of locals, the innermost last.
  std::vector<Slot> captured_;         // Of those, as a heap with the highest first.
  std::unordered_map<BinderId, Slot> slots_;
  std::unordered_multimap<std::size_t, std::size_t> constants_by_hash_;
};

}  // namespace funarg
