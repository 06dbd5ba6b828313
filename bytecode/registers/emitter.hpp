// Writes register code, and keeps a model of the stack that the plain code would have.
//
// The stack's height is known at each instruction, so each value on it has a slot. But pushing a
// variable or a constant emits nothing: the model only notes where the value lies, and whoever pops
// it reads it there. It is *settled*, or copied to its own slot, only if it has to be.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "bytecode/chunk.hpp"

namespace funarg::registers {

// An instruction that has yet to be packed.
struct Draft {
  Op op;
  Location to{};
  Location left{};
  Location right{};
  std::size_t count = 0;
  const void* detail = nullptr;
  Instruction::Jumps jumps = Instruction::Jumps::never;
  const Node* origin = nullptr;          // The one that is being translated, unless it is given.
  std::optional<Address> target{};       // In the plain code.
  std::optional<std::size_t> back_to{};  // Or in this one.
};

class Emitter {
 public:
  struct Entry {
    Location source;
    bool may_change = false;  // It is a variable that some `set!` names.
  };

  explicit Emitter(const Chunk& chunk);

  const Node* origin = nullptr;

  // The stack.

  [[nodiscard]] std::size_t height() const { return stack_.size(); }
  [[nodiscard]] const Entry& at(std::size_t slot) const { return stack_[slot]; }
  [[nodiscard]] bool is_settled(std::size_t slot) const {
    return stack_[slot].source == Location::slot(slot);
  }
  void push(const Entry& entry);
  Location pop();
  void pop_to(std::size_t height);
  void settle_from(std::size_t slot);
  void settle(std::size_t slot);
  // Before anything that may assign a variable.
  void settle_what_may_change();

  // The code.

  void emit(Draft draft);
  // Emits an instruction whose result is the new top.
  void produce(Draft draft);
  // Pops the top, and takes back the instruction that has just produced it, if there is one. That
  // can then put its result straight where it is wanted.
  std::optional<Draft> take_back();
  [[nodiscard]] const Draft* producer() const { return is_fresh_ ? &code_.back() : nullptr; }
  // In place of a move, if it can: has the instruction that put the value `from` put it in `place`.
  bool redirect(Location from, Location place);
  // Pops the top, and gives an instruction that would put it anywhere.
  Draft pop_as_instruction();
  [[nodiscard]] const Draft* last() const {
    return code_.size() > sealed_ ? &code_.back() : nullptr;
  }
  Draft remove_last();
  [[nodiscard]] std::size_t size() const { return code_.size(); }
  [[nodiscard]] const Draft& operator[](std::size_t index) const { return code_[index]; }

  // Popping emits nothing either, so the slots below this one may still hold a value.
  [[nodiscard]] Location end_of_values() const { return Location::slot(used_); }
  // A function has cleared its frame, which began at the top and had that many arguments.
  void note_return(std::size_t arguments);

  // Jumps. Paths can only meet if all is settled on each.

  [[nodiscard]] bool is_reachable() const { return is_reachable_; }
  void end_path() { is_reachable_ = false; }
  void arrive_at(Address address, bool starts_loop);
  [[nodiscard]] std::optional<std::size_t> landing_of(Address address) const {
    return labels_[address].landing;
  }

  MeteredVector<Instruction> finish() &&;

 private:
  struct Label {
    bool is_target = false;
    std::size_t used = 0;
    std::optional<std::size_t> landing{};
  };

  const Chunk& chunk_;
  std::vector<Draft> code_;
  std::vector<Entry> stack_;
  std::vector<Label> labels_;  // By plain address.
  // So that no entry is looked at again and again: those below are settled, or cannot change.
  std::size_t settled_ = 0;
  std::size_t steady_ = 0;
  std::size_t used_ = 0;
  std::size_t sealed_ = 0;  // A jump may lead here, so what comes before must stay.
  bool is_fresh_ = false;
  bool is_reachable_ = true;
};

}  // namespace funarg::registers
