// The machine that runs register code. It gives what the plain one gives, errors and backtraces
// included, but nobody can watch it. What each instruction does is in processor.hpp.
#pragma once

#include <cstddef>
#include <utility>

#include "bytecode/stack.hpp"
#include "runtime/limits.hpp"
#include "runtime/outcome.hpp"

namespace funarg::registers {

class Machine {
 public:
  Machine(const Limits& limits, Output output)
      : budget_(limits), counts_steps_(limits.max_steps), output_(std::move(output)) {}

  Outcome run(const Chunk& program) &&;

 private:
  friend class Processor;

  struct Frame {
    const Instruction* call;  // The caller's, after which it goes on.
    Value* callers_base;
    // For a backtrace. A tail call changes these two.
    const Instruction* site;
    const Chunk* function;
  };

  // False if it has only paused.
  bool dispatch();
  // The `call` at `instruction_`, of whatever kind and however little room is left.
  void call_with_care();
  // For a frame that is to begin at that slot of the top one.
  void make_room_to_call(const Chunk& function, std::size_t slot);
  void make_room(std::size_t slots);
  // Makes (apply f a list) into (f a item…) where it lies, if there is room. Gives the new count.
  std::size_t spread_in_place(Value* callee, std::size_t arguments);
  // Gives false if the callee was a builtin, whose result has then taken its place.
  bool prepare_call(std::size_t slot, std::size_t arguments);

  Budget budget_;
  bool counts_steps_;
  Output output_;
  Stack stack_;  // Each of its slots holds a value, if only `nil`.
  MeteredVector<Frame> frames_;
  Value result_;

  // The processor's registers, while it is not running.
  const Instruction* instruction_ = nullptr;
  Value* base_ = nullptr;
  Frame* frame_ = nullptr;
  const Frame* last_frame_ = nullptr;
};

}  // namespace funarg::registers
