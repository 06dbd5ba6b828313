// Where the next step happens. A program is an evaluation context E with a redex in its hole □.
// Below, e is any expression, v a value and b a builtin.
//
//   E ::= □
//       | (E e…)
//       | (b v… E e…)
//       | (v v… E e…)  |  (def x E)                 strict only
//       | (block E e e…)                            strict and need; by name, only a check or a
//                                                   value that a module shows
//       | E[x], with x = E in the store             need only; see need.cpp
//       | (if E e e)  |  (and E e)  |  (or E e)
//       | (set! x E)
//       | (for (x E) e)  |  (for-list (x E) e)
//       | (match E arm…)
//       | (break E)  |  (return E)                  the second only if E holds another jump
//       | ((fun () E))  |  (while true (break E))   where a jump lands; see rules.cpp
//
// So the search goes from left to right, and never into a function or a branch that has not been
// chosen. The program itself is a block that stays to the end, with a hole in its last statement.
#include <cassert>

#include "rewriting/reducer.hpp"
#include "rewriting/values.hpp"
#include "syntax/children.hpp"

namespace funarg {
namespace {

// The children of a form that can hold the hole. Each must be a value before the next is entered,
// and all of them before the form is a redex.
struct Holes {
  std::size_t first = 0;
  std::size_t count = 0;
};

// (E e…)  |  (b v… E e…)  |  (v v… E e…)
Holes holes_of(const Call& call, Order order) {
  const bool needs_values = !is_by_name(order) || takes_values(*call.callee);
  return {0, 1 + (needs_values ? call.arguments.size() : 0)};
}

// (def x E)
Holes holes_of(const Def& /*def*/, Order /*order*/) { return {0, 1}; }

// (if E e e)  |  (and E e)  |  (or E e)
Holes holes_of(const If& /*choice*/, Order /*order*/) { return {0, 1}; }
Holes holes_of(const Logic& /*logic*/, Order /*order*/) { return {0, 1}; }

// (set! x E), whose x is a place, and is not read.
Holes holes_of(const Set& /*set*/, Order /*order*/) { return {1, 1}; }

// (for (x E) e)  |  (match E arm…)
Holes holes_of(const For& /*loop*/, Order /*order*/) { return {0, 1}; }
Holes holes_of(const Match& /*match*/, Order /*order*/) { return {0, 1}; }

// (break E)  |  (return E). A `return` goes first where it can, so that (return (f x)) is a tail
// call.
Holes holes_of(const Jump& jump, Order /*order*/) {
  const bool holds_jump =
      jump.value->can_leave(Leaves::loop) || jump.value->can_leave(Leaves::function);
  return {0, jump.leaves == Leaves::loop || holds_jump ? 1U : 0U};
}

// These are values or redexes as they stand.
Holes holes_of(const Literal& /*literal*/, Order /*order*/) { return {}; }
Holes holes_of(const Builtin& /*builtin*/, Order /*order*/) { return {}; }
Holes holes_of(const Fun& /*fun*/, Order /*order*/) { return {}; }
Holes holes_of(const Use& /*use*/, Order /*order*/) { return {}; }
Holes holes_of(const While& /*loop*/, Order /*order*/) { return {}; }

// A block has a layer of its own in the context, which the search looks at directly.
Holes holes_of(const Block& /*block*/, Order /*order*/) { return {}; }

void require_room_for(const Node& term) {
  constexpr float bytes_per_node = sizeof(Node) + sizeof(Term);
  if (term.written_size() * bytes_per_node > static_cast<float>(Memory::available()))
    Memory::exhausted();
}

}  // namespace

// Moves the hole until the focus, which is the term in it, is a redex.
bool Reducer::find_outer_redex() {
  for (std::size_t from = 0;;) {
    const bool is_done = is_value(*focus_, store_);
    // (block E e e…)
    if (const auto* block = context_.innermost<InBlock>()) {
      const bool is_program = context_.size() == 1;
      if (block->at_last() && !is_program) return found(Redex::last_statement);
      if (block->at_last() && is_done) {
        if (!enter_needed_thunk()) return false;
        from = 0;
        continue;
      }
      if (!block->at_last() && (is_done || is_dropped_unevaluated(*block)))
        return found(Redex::statement);
    }
    if (is_done && context_.innermost<InStore>()) {
      leave_thunk();
      from = 0;
    } else if (is_done) {
      // The value goes back into the form around it, whose next hole is to the right.
      auto* outside = context_.innermost<InOperand>();
      if (!outside) return !context_.innermost<InNormalForm>() && found(Redex::landing);
      focus_ = with_reduced_child(std::move(outside->form), outside->index, std::move(focus_));
      from = outside->index + 1;
      context_.pop();
    } else if (focus_->as<Block>()) {
      enter_block();
    } else if (const auto index = next_operand(std::exchange(from, 0))) {
      enter_operand(*index);
    } else if (!enter_needed_thunk()) {
      return found(focus_->as<Def>() ? Redex::statement : Redex::focus);
    }
  }
}

bool Reducer::is_dropped_unevaluated(const InBlock& block) const {
  return is_by_name(order_) && !is_needed_statement(*block.statements()[block.index]);
}

// The first hole of the focus, at or after `from`, that does not hold a value yet.
std::optional<std::size_t> Reducer::next_operand(std::size_t from) const {
  const auto [first, count] =
      visit_form(focus_->form(), [&](const auto& form) { return holes_of(form, order_); });
  for (std::size_t index = std::max(from, first); index < first + count; ++index) {
    if (!is_value(**child(focus_->form(), index), store_) && !is_put_off(index)) return index;
  }
  return std::nullopt;
}

bool Reducer::found(Redex redex) {
  redex_ = redex;
  return true;
}

Reducer::Reducer(const Program& program, Order order, Output output, bool takes_eta, Naming naming)
    : order_(order),
      output_(std::move(output)),
      store_(program.binders, naming != Naming::substitute),
      focus_(program.body),
      takes_eta_(takes_eta),
      naming_(naming) {
  enter_block();
}

void Reducer::enter_operand(std::size_t index) {
  // Sharing lets a lazy argument double at each call in almost no memory, but evaluating it takes
  // as long as if it had been copied. So it has to fit as if it had been.
  const auto* call = focus_->as<Call>();
  if (is_by_name(order_) && call && call->callee->as<Builtin>()) require_room_for(*focus_);
  Term operand = *child(focus_->form(), index);
  context_.push(InOperand{std::move(focus_), index});
  focus_ = std::move(operand);
}

// Locations are made as the block starts, since a function may mention one before its `def`.
void Reducer::enter_block() {
  const Block& block = *focus_->as<Block>();
  assert(!block.statements.empty());
  Substitution pending(block.level);
  for (const Term& statement : block.statements) {
    const auto* def = statement->as<Def>();
    if (def && !Store::holds(def->variable) && store_.is_needed_for(def->variable)) {
      pending.add(def->variable, store_.allocate(def->variable));
    }
  }
  Term first = pending.apply(block.statements[0]);
  context_.push(InBlock{std::move(focus_), 0, std::move(pending), store_.clock()});
  focus_ = std::move(first);
}

}  // namespace funarg
