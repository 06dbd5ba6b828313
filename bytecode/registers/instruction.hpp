// The instructions of the register machine. Each names the places that it reads and writes, so
// `get_local 1; constant 2; call_builtin +; set_local 1` is the one instruction `add`.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "runtime/shortcuts.hpp"
#include "syntax/ast.hpp"

namespace funarg::registers {

// Besides these, each shortcut is an instruction, which puts its result on `left` and `right` into
// `to`. One that gives a boolean may jump on it instead. `vector_set` finds the new item in `to`.
// clang-format off
#define FUNARG_REGISTER_OPS(X) \
  X(copy)          /* to ← left */ \
  X(move)          /* The same, and `left` lets go of it. */ \
  X(copy_two)      /* to ← left, and the slot above it ← right */ \
  X(get_captured)  /* to ← the function's copy of its free variable `count` */ \
  X(get_upvalue)   /* to ← the upvalue `count` */ \
  X(set_upvalue)   /* the upvalue `count` ← left */ \
  X(check_defined) /* Fails unless the `def` of the global `left` has run. */ \
  X(unbound)       /* Fails. */ \
  X(closure)       /* to ← a function */ \
  X(close)         /* the upvalues from `to` up */ \
  X(jump)          \
  X(builtin_1)     /* to ← a builtin of `left` */ \
  X(builtin_2)     /* to ← a builtin of `left` and `right` */ \
  X(builtin)       /* to ← a builtin of the `count` slots from `left` up */ \
  X(call)          /* to ← the function `left` of the `count` slots above `to` */ \
  X(tail_call)     /* The same in place of this frame, which has values up to `right`. */ \
  X(again)         /* Moves `left` to `to`, and starts over with the `count` parameters. */ \
  X(return_)       /* `left`, from a frame that has values from `to` up to `right` */ \
  X(check_list)    /* Fails unless `left` is one. */ \
  X(next_item)     /* to ← an item, taken off the list `left`; jumps if there is none */ \
  X(collect)       /* Puts `left` in front of the list `to`. */ \
  X(reverse)       /* the list `to` */ \
  X(match)         /* Puts what `left` binds above `to`, and takes the arm's jump of those that follow. */ \
  X(match_next)    /* The same after a failed guard, with the jumps of the `match` that is `count` back. */ \
  X(halt)          /* with the value `left` */
// clang-format on

#define FUNARG_ALL_REGISTER_OPS(X) FUNARG_SHORTCUTS(X) FUNARG_REGISTER_OPS(X)

#define FUNARG_ENUMERATOR(name) name,
enum class Op : std::uint8_t { FUNARG_ALL_REGISTER_OPS(FUNARG_ENUMERATOR) };
#undef FUNARG_ENUMERATOR

constexpr Op op_for(Shortcut shortcut) { return static_cast<Op>(static_cast<int>(shortcut) - 1); }

constexpr Shortcut shortcut_of(Op op) {
  return op < Op::copy ? static_cast<Shortcut>(static_cast<int>(op) + 1) : Shortcut::none;
}

// Where a value lies: in a slot of the frame, or at a fixed address, as constants and globals do.
struct Location {
  bool is_fixed = false;
  std::uintptr_t bytes = 0;  // From the bottom of the frame, or of the memory.

  static Location slot(std::size_t number) { return {false, number * sizeof(Value)}; }
  static Location of(const Value& value) {
    return {true, reinterpret_cast<std::uintptr_t>(&value)};
  }
  [[nodiscard]] std::size_t slot_number() const { return bytes / sizeof(Value); }
  bool operator==(const Location&) const = default;
};

// The three operands, as indices and as the numbers of bits.
enum Role : std::uint8_t { to, left, right };

// The machine has a copy of each instruction's code for these common sets of fixed operands, and
// one more that looks at the instruction.
inline constexpr std::array<unsigned, 3> common_modes{0, 1U << left, 1U << right};
inline constexpr unsigned any_operands = common_modes.size();
// Arithmetic has each of those again for floats, to which it changes once it has met one.
inline constexpr unsigned for_floats = any_operands + 1;
inline constexpr unsigned modes = 2 * for_floats;

constexpr bool is_arithmetic(Op op) {
  return (op >= Op::add && op <= Op::multiply) || op == Op::divide ||
         (op >= Op::less && op <= Op::greater);
}

struct Instruction {
  enum class Jumps : std::uint8_t { if_false, if_true, never };

  mutable std::uint16_t handler;  // The `Op` and the mode.
  std::uint8_t fixed : 3;         // One bit for each operand.
  bool is_in_library : 1;         // Or it calls a made-up function.
  Jumps jumps;
  std::uint32_t count;
  std::array<std::uintptr_t, 3> operands;
  std::ptrdiff_t distance;  // Of a jump, in bytes from this instruction.
  const void* detail;       // A `Primitive`, a `Chunk` or a `Matcher`.
  const Node* origin;

  [[nodiscard]] Op op() const { return static_cast<Op>(handler / modes); }
  [[nodiscard]] Location operand(Role role) const {
    return {((fixed >> role) & 1) != 0, operands[role]};
  }
  [[nodiscard]] const Instruction* target() const {
    return reinterpret_cast<const Instruction*>(reinterpret_cast<const char*>(this) + distance);
  }
};

// How a function keeps one of its free variables.
enum class Keeps : std::uint8_t {
  upvalue,
  copy,     // It has its value by then, and nothing assigns it.
  nothing,  // It is the function itself, which is in slot 0, and so in no cycle.
};

class Matcher;

struct Code {
  MeteredVector<Instruction> instructions;
  MeteredVector<Keeps> keeps;                        // For each of the chunk's captures.
  std::vector<std::shared_ptr<Matcher>> matchers{};  // For each of its tables.
};

}  // namespace funarg::registers
