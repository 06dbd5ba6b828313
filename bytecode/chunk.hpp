// A chunk: the compiled form of one function, or of the program itself.
#pragma once

#include <cstdint>
#include <vector>

#include "bytecode/opcodes.hpp"
#include "bytecode/registers/instruction.hpp"
#include "runtime/passes/decision_tree.hpp"
#include "runtime/value.hpp"
#include "syntax/ast.hpp"

namespace funarg {

using Address = std::uint32_t;  // Of an instruction in its chunk.
using Slot = std::uint32_t;     // Counted from the bottom of a frame.

struct Chunk {
  // The machine needs no names. They are kept for `show bytecode` and the diagrams.
  struct Local {
    Name name;
    Slot slot;
    Address from;
    Address until;
    bool is_variable;        // Or else it is something that the compiler keeps, like a loop's list.
    bool is_shared = false;  // It can change, so a continuation must not copy it.
  };
  // Where a function finds one of its upvalues, at the moment when it is made.
  struct Capture {
    Name name;
    bool is_local;  // A slot of the frame that makes it, or else an upvalue of that frame's
                    // function.
    std::uint32_t index;
  };
  struct MatchTable {
    const Match* match;
    mutable DecisionTree tree;  // It grows as it is used.
    MeteredVector<Address> arms{};
  };
  // The code of one of the program's attempts. After an error in it, the run goes on at its end.
  struct Attempt {
    Address from;
    Address until;
    Slot height;
    Span span{};
  };
  // Of a function with a rest parameter. No call has that many arguments, so each is looked into.
  static constexpr std::uint32_t any_arity = ~std::uint32_t{0};

  Term source;  // The `fun`, or the program.
  Name name{};
  std::uint32_t arity = 0;
  Slot height = 0;  // The most slots that its frame ever takes.
  MeteredVector<Instruction> code{};
  MeteredVector<const Node*> origins{};  // By address: what each instruction was compiled from.
  MeteredVector<Slot> heights{};         // By address: of the frame before it.
  Values constants{};
  std::vector<Chunk> functions{};
  MeteredVector<Capture> captures{};
  MeteredVector<MatchTable> tables{};
  MeteredVector<Local> locals{};
  MeteredVector<Attempt> attempts{};
  Slot globals =
      0;  // With continuations: the slots of the program's own variables, which none saves.
  registers::Code for_speed{};  // Only for speed; see registers/.

  [[nodiscard]] Address address_of(const Instruction* instruction) const {
    return static_cast<Address>(instruction - code.data());
  }
};

}  // namespace funarg
