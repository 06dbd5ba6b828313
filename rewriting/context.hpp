// The evaluation context: the whole program, with a hole where the next step happens.
//
// It is kept inside out, as a stack of layers around the hole. The reducer therefore goes from one
// redex to the next without searching from the top, and a step costs only what its redex costs.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <variant>
#include <vector>

#include "rewriting/substitution.hpp"
#include "runtime/backtrace.hpp"

namespace funarg {

// A form, of which one child is being reduced.
struct InOperand {
  Term form;
  std::size_t index;
};

// A block, of which the statements before `index` are gone. The `def` rule says to substitute into
// all the rest. That is noted in `pending`, and done to each statement as it comes up.
struct InBlock {
  Term block;
  std::size_t index;
  Substitution pending;
  std::size_t entered_at;  // On the store's clock.

  [[nodiscard]] const Terms& statements() const { return block->as<Block>()->statements; }
  [[nodiscard]] bool at_last() const { return index + 1 == statements().size(); }
};

// Where a jump lands. In plain syntax these are ((fun () HOLE)) and (while true (break HOLE)).
struct InLanding {
  Leaves leaves;
  Span span;
};

// A function or a stuck form, which will stay, and whose children are being normalised in turn.
struct InNormalForm {
  Term form;
  std::size_t index;
  std::optional<std::size_t> done_first;  // The child on which it got stuck.
};

class NeededParts;

// A thunk, which is being reduced where it lies in the store, since `waiting` needs its value.
struct InStore {
  Term name;
  Term waiting;
  std::shared_ptr<NeededParts> demand;  // How far `waiting` has got with the lists that it needs.

  [[nodiscard]] const Variable& variable() const { return name->as<Use>()->variable; }
};

using Layer = std::variant<InOperand, InBlock, InLanding, InNormalForm, InStore>;

class Context {
 public:
  struct Entry {
    Layer layer;
    std::size_t serial;  // While it is the same, so is this layer and each one outside it.
    std::optional<CallSite> call;  // The call whose body has taken the place of the hole.
  };

  [[nodiscard]] const MeteredVector<Entry>& entries() const { return entries_; }
  [[nodiscard]] std::size_t size() const { return entries_.size(); }
  // The innermost layer if it is a `Kind`, or else null.
  template <class Kind>
  Kind* innermost() {
    return std::get_if<Kind>(&entries_.back().layer);
  }

  void push(Layer layer) { entries_.push_back({std::move(layer), ++last_serial_, std::nullopt}); }
  void pop();
  // Moves the innermost block on to its next statement, and gives that.
  Term next_statement();

  // Gives the hole a landing, unless it sits directly in one. That keeps loops in constant space.
  void ensure_landing(Leaves leaves, Span span);
  // Drops the layers up to and including the nearest such landing.
  void unwind(Leaves leaves);

  // Adds the layers of the `saved` one but for the outermost, which is all that this one has.
  void restore(const Context& saved);

  // Calls leave no trace in a term, so they are noted here, for backtraces and the depth limit.
  void note_call(CallSite site);
  void end_call();
  [[nodiscard]] std::size_t depth() const { return depth_; }
  [[nodiscard]] std::vector<CallSite> calls() const;

  // All the terms that the layers hold.
  [[nodiscard]] Terms terms() const;

 private:
  bool is_in_landing(Leaves leaves);

  MeteredVector<Entry> entries_;
  std::size_t depth_ = 0;
  std::size_t last_serial_ = 0;
};

}  // namespace funarg
