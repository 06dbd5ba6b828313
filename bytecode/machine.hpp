// The virtual machine: a stack of values, and a frame for each call in progress. What each
// instruction does to them is in processor.hpp.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "bytecode/stack.hpp"
#include "runtime/limits.hpp"
#include "runtime/outcome.hpp"
#include "support/deprecated.hpp"

namespace funarg {

class Machine {
 public:
  // A frame is no object of its own, but a stretch of the stack.
  struct Frame {
    const Chunk* chunk;
    const Instruction* next;
    Value* base;  // Its slot 0.
    // The frame below knows where it made its call, but a tail call has to leave a note.
    std::optional<CallSite> tail_call;
  };

  // An instruction that has just run.
  struct Step {
    std::size_t number;
    const Chunk* chunk;
    Address address;
    std::size_t depth;                   // The calls that were in progress before it.
    bool has_entered_function = false;   // As opposed to calling a builtin, say.
    std::vector<Ref<Upvalue>> closed{};  // By this instruction, or about to be by its error.
    const Error* error = nullptr;
    bool is_handled = false;  // The error goes to a handler.
    Value resumed{};          // The continuation that it has called.

    [[nodiscard]] const Instruction& instruction() const { return chunk->code[address]; }
    [[nodiscard]] const Node& origin() const { return *chunk->origins[address]; }
  };
  using Listener = std::function<void(const Machine&, const Step&)>;
  using Watcher FUNARG_DEPRECATED = Listener;

  Machine(const Limits& limits, Output output)
      : budget_(limits), counts_steps_(limits.max_steps), output_(std::move(output)) {}

  // Unless there is a listener or a limit on steps, it does not count them.
  Outcome run(const Chunk& program, const Listener& listener = {}) &&;

  [[nodiscard]] const Stack& stack() const { return stack_; }
  [[nodiscard]] std::span<const Frame> frames() const { return {frames_.data(), top_frame_ + 1}; }

 private:
  friend class Processor;

  // False once the program has ended.
  template <bool counts_steps>
  bool dispatch(bool stops_after_one);
  // For the frame above the top one, and for the values of the top one.
  void make_room_for_frame();
  void make_room_for_values();
  static CallSite site_of(const Frame& frame);

  Value* prepare_call(Value* callee);
  void grow_stack(std::size_t slots);
  // See continuations.cpp.
  Value capture(Primitive::Control kind, std::size_t height);
  void resume(const Value& continuation, std::span<const Value> arguments);
  void call_handler(const Values& operands);
  void run_to_end(const Listener& listener);
  [[nodiscard]] const Chunk::Attempt* attempt_in_progress() const;
  void run_observed(const Listener& listener);
  [[nodiscard]] std::span<Upvalue* const> closed_by(const Instruction& instruction) const;
  void record(const Error& error, Outcome& outcome) const;

  Budget budget_;
  bool counts_steps_;
  Output output_;
  Stack stack_;
  MeteredVector<Frame> frames_;  // Also the unused ones above the top, as far as the depth allows.
  Frame* top_frame_ = nullptr;
  const Frame* last_frame_ = nullptr;
  const Instruction* goes_on_at_ = nullptr;  // For `end_statement`.
  Value resumed_;
};

}  // namespace funarg
