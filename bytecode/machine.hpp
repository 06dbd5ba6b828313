// The virtual machine: a stack of values, and a frame for each call in progress. What each
// instruction does to them is in processor.hpp.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "bytecode/stack.hpp"
#include "runtime/limits.hpp"
#include "runtime/outcome.hpp"

namespace funarg {

class Machine {
 public:
  // A frame is no object of its own, but a stretch of the stack.
  struct Frame {
    const Chunk* chunk;
    const Instruction* next;
    std::size_t base;  // Where its slot 0 is.
    CallSite site;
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

    [[nodiscard]] const Instruction& instruction() const { return chunk->code[address]; }
    [[nodiscard]] const Node& origin() const { return *chunk->origins[address]; }
  };
  using Watcher = std::function<void(const Machine&, const Step&)>;

  Machine(const Limits& limits, Output output) : budget_(limits), output_(std::move(output)) {}

  Outcome run(const Chunk& program, const Watcher& watcher = {}) &&;

  [[nodiscard]] const Stack& stack() const { return stack_; }
  [[nodiscard]] std::span<const Frame> frames() const { return frames_; }

 private:
  friend class Processor;

  void run_watched(const Watcher& watcher);
  [[nodiscard]] std::span<Upvalue* const> closed_by(const Instruction& instruction) const;
  void record(const Error& error, Outcome& outcome) const;

  Budget budget_;
  Output output_;
  Stack stack_;
  MeteredVector<Frame> frames_;
};

}  // namespace funarg
