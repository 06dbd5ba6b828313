// The calls in progress, as an observer of a run learns of them. The walker and the machine each
// report their steps here, so that all engines show their calls alike.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "runtime/objects.hpp"
#include "runtime/records/pending_work.hpp"
#include "runtime/records/walk.hpp"

namespace funarg {

// Those of a rest parameter come out of their list again, up to a thousand.
std::vector<Value> as_given(const Fun& fun, std::span<const Value> arguments);

class CallStack {
 public:
  struct Activation {
    Term function{};              // The `fun` that runs. Null for the program itself.
    const Node* site = nullptr;   // The call that its caller waits for.
    const Node* entry = nullptr;  // The call that began it, which is another after a tail call.
    Name name{};
    Name caller{};  // The library function that has called it, if one has.
    Span caller_span{};
    std::optional<FrameNumber> frame{};
    std::size_t depth = 0;
    bool is_shown = true;  // It is not one that the library has made for itself.
    std::vector<Value> arguments{};
    KnownValues known{};
    Value callee{};

    [[nodiscard]] bool is_in_library() const { return function && function->span().in_library(); }
  };

  // Only pictures need the values, and keeping them makes objects live longer.
  CallStack(bool hides_library, bool keeps_values)
      : hides_library_(hides_library), keeps_values_(keeps_values) {}

  // Call this for each step, and then whichever of the others tell what the step has done.
  void begin_step(const Node& program);
  void computed(const Node& expression, const Value& value);
  void called(const Node& call, const Function& function, std::span<const Value> arguments,
              std::optional<FrameNumber> frame, bool is_tail_call);
  void returned(const Value& result);
  void left_for_tail_call() { is_leaving_ = true; }
  void failed() { has_failed_ = true; }
  // A continuation has got the value, and its calls are those in progress.
  void resumed(const Value& continuation, const Value& value);
  // For calls that have ended or begun without a step of their own.
  void set_depth(std::size_t calls);

  [[nodiscard]] bool has_just_called() const { return turn_ == Nesting::Turn::call; }
  [[nodiscard]] bool has_left_for_tail_call() const { return was_leaving_; }
  // Adds to the line of this step where it stands among the calls.
  [[nodiscard]] WalkLine placed(WalkLine line) const;
  // The program itself comes first. A call that returns in this step is still among them.
  [[nodiscard]] std::span<const Activation> activations() const { return stack_; }
  [[nodiscard]] const Value* result() const {
    return turn_ == Nesting::Turn::return_ ? &result_ : nullptr;
  }
  // Empty where it is the library that waits.
  [[nodiscard]] std::string work_waiting_for(std::size_t index, const Source& source) const {
    return work_waiting_for(stack_, index, source);
  }
  [[nodiscard]] std::string work_waiting_for(std::span<const Activation> calls, std::size_t index,
                                             const Source& source) const;
  // As they were when it was handed to a function, whose call is the last. Empty if it never was.
  [[nodiscard]] std::span<const Activation> saved_by(const Vector& continuation) const;

 private:
  struct Saved {
    Value continuation;
    std::vector<Activation> calls;
  };

  void push_call(const Node& call, const Function& function, std::span<const Value> arguments,
                 std::optional<FrameNumber> frame, bool is_tail_call);

  std::map<std::uint64_t, Saved> saved_;  // By the continuation's id.
  std::size_t next_pruning_ = 64;
  bool hides_library_;
  bool keeps_values_;
  const Node* program_ = nullptr;
  std::vector<Activation> stack_ = std::vector<Activation>(1);
  Nesting::Turn turn_ = Nesting::Turn::none;
  Value result_;
  bool is_tail_call_ = false;
  bool is_library_call_ = false;
  bool is_leaving_ = false;
  bool was_leaving_ = false;
  bool has_failed_ = false;
};

}  // namespace funarg
