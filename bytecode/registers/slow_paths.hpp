// The parts of instructions that are rare or long. Out of line, they keep the machine's loop small.
#pragma once

#include <cstddef>
#include <memory>
#include <utility>

#include "bytecode/stack.hpp"

namespace funarg::registers {

// Most slots hold nothing that has to be released.
inline void assign(Value& slot, Value value) {
  if (slot.is_object()) [[unlikely]] {
    slot = std::move(value);
  } else {
    std::construct_at(&slot, std::move(value));
  }
}

// The builtin of an instruction whose shortcut does not apply. It takes as many as it was given.
Value call_in_full(const Instruction& in, const Value& a, const Value& b, const Value& c,
                   const Output& output);
// Of one that takes two.
Value call_on_two(const Primitive& builtin, const Value& a, const Value& b, const Output& output);
// The builtin that lies below its `count` arguments gives way to its result, and they go.
void call_in_place(Value* callee, std::size_t count, const Output& output);

Value make_closure(const Instruction& in, Value* base, Stack& stack);
Value pair_of(const Value& first, const Value& rest);
Value in_reverse(const Value& list);
// Puts what the arm binds into the slots above the `subject`.
std::size_t choose_arm(const Chunk::MatchTable& table, Value* subject, DecisionTree::Index start);

[[noreturn, gnu::cold]] void fail_as_unbound(const Node& name);
[[noreturn, gnu::cold]] void fail_as_no_list(const Node& loop, const Value& value);

}  // namespace funarg::registers
