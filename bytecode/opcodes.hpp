// The instructions of the machine. This one table makes the enumeration, the machine's dispatch,
// the compiler's count of the stack, and the text of `show bytecode`.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "support/deprecated.hpp"

namespace funarg {

// What an instruction's operand stands for.
enum class Operand : std::uint8_t {
  none,
  count,     // Of values on the stack, each of which the instruction pops.
  builtin,   // Such a count, and in `second` the constant that is the builtin.
  constant,  // In the chunk's pool.
  slot,      // In the frame.
  upvalue,   // Of the running function.
  function,  // Among the chunk's functions.
  target,    // The address of an instruction.
  table,     // Among the chunk's match tables.
  fused FUNARG_DEPRECATED,
  fused_number FUNARG_DEPRECATED,
};

// The effect is what an instruction adds to the height of the stack where it does not jump, besides
// the values that its count pops.
// clang-format off
#define FUNARG_OPCODES(X) \
  /* name          operand   effect  meaning */ \
  X(constant,      constant, +1, "Pushes a constant.") \
  X(pop,           count,     0, "Drops values.") \
  X(leave,         count,     0, "Drops values from under the top one, as a block ends.") \
  X(reserve,       none,     +1, "Pushes an empty slot, for a variable mentioned before its def.") \
  X(get_local,     slot,     +1, "Pushes a variable of this frame.") \
  X(set_local,     slot,     -1, "Pops a value into a variable of this frame.") \
  X(get_upvalue,   upvalue,  +1, "Pushes a variable that the function has captured.") \
  X(set_upvalue,   upvalue,  -1, "Pops a value into such a variable.") \
  X(get_global,    constant, +1, "Pushes a variable that a session keeps between entries.") \
  X(set_global,    constant, -1, "Pops a value into such a variable.") \
  X(define_global, constant, -1, "Pops the first value of such a variable.") \
  X(unbound,       none,     +1, "Fails, since the name means no variable.") \
  X(closure,       function, +1, "Pushes a function, with an upvalue for each free variable.") \
  X(close,         slot,      0, "Moves the captured variables from this slot up off the stack.") \
  X(jump,          target,    0, "Goes forward.") \
  X(loop,          target,    0, "Goes back.") \
  X(jump_if_false, target,   -1, "Pops a value, and jumps if it is false.") \
  X(and_then,      target,   -1, "Jumps if the top value is false, and otherwise drops it.") \
  X(or_else,       target,   -1, "Jumps if the top value is true, and otherwise drops it.") \
  X(call,          count,     0, "Calls the value under the arguments, in a new frame.") \
  X(tail_call,     count,     0, "The same, in place of this frame.") \
  X(call_builtin,  builtin,  +1, "Replaces the arguments by the result of a known builtin.") \
  X(return_,       none,     -1, "Closes the frame's upvalues, and replaces it by the top value.") \
  X(check_list,    none,      0, "Fails unless the top value is a list.") \
  X(next_item,     target,   +1, "Takes an item off the top list and pushes it; jumps if none.") \
  X(collect,       slot,     -1, "Pops a value onto the front of the list in a slot.") \
  X(reverse,       none,      0, "Puts the collected list in order.") \
  X(match,         table,     0, "Follows the decision tree, pushes what the arm binds, and jumps.") \
  X(match_next,    table,    -1, "The same after a failed guard, from the popped place in the tree.") \
  X(halt,          none,      0, "Ends the program, whose value is on top.") \
  X(end_statement, none,      0, "Goes on after the statement that has called a continuation, if one has.") \
  X(check_defined, none,      0, "Fails if a continuation has passed over the top value's def.")
// clang-format on

#define FUNARG_ENUMERATOR(name, operand, effect, meaning) name,
// clang-format off
enum class Op : std::uint8_t {
  FUNARG_OPCODES(FUNARG_ENUMERATOR)
#ifndef FUNARG_WARN_OF_DEPRECATED
  // Deprecated, and in no chunk. Our own switches do not see them, and so stay exhaustive.
  add, add_number, subtract, subtract_number, multiply, multiply_number, divide, divide_number,
  test, test_number, repeat, repeat_number, test_null, test_pair, test_false, first, rest, pair,
  item, item_number, set_item, return_local,
#endif
};
// clang-format on
#undef FUNARG_ENUMERATOR

struct Opcode {
  std::string_view name;
  Operand operand;
  int effect;
  std::string_view meaning;
};

// C++ has taken some of the names, which get an underscore there.
constexpr std::string_view without_final_underscore(std::string_view name) {
  return name.substr(0, name.find_last_not_of('_') + 1);
}

#define FUNARG_ROW(name, operand, effect, meaning) \
  Opcode{without_final_underscore(#name), Operand::operand, effect, meaning},
inline constexpr std::array opcodes{FUNARG_OPCODES(FUNARG_ROW)};
#undef FUNARG_ROW

constexpr const Opcode& opcode_of(Op op) { return opcodes[static_cast<std::size_t>(op)]; }

struct Instruction {
  Op op;
  std::uint32_t operand = 0;
  std::uint32_t second = 0;
  FUNARG_DEPRECATED static constexpr std::uint32_t detail = 0, left = 0, right = 0, kept = 0;
};

FUNARG_DEPRECATED inline constexpr std::uint8_t if_less = 1, if_equal = 2, if_greater = 4;
FUNARG_DEPRECATED constexpr bool jumps(Op op) { return opcode_of(op).operand == Operand::target; }

}  // namespace funarg
