// Where the next step happens: inside a block, in callee position and in operands, leftmost first.
// Never inside a function, or in a branch that has not been chosen.
#include "rewriting/plug.hpp"
#include "rewriting/reducer.hpp"
#include "rewriting/values.hpp"
#include "support/overloaded.hpp"
#include "support/stack.hpp"
#include "syntax/children.hpp"

namespace funarg {
namespace {

void require_room_for(const Node& term) {
  constexpr float bytes_per_node = sizeof(Node) + sizeof(Term);
  if (term.written_size() * bytes_per_node > static_cast<float>(Memory::available()))
    Memory::exhausted();
}

}  // namespace

Reducer::Reducer(const Program& program, Order order, Output output)
    : order_(order), output_(std::move(output)), store_(program.binders), focus_(program.body) {
  enter_block();
}

bool Reducer::find_outer_redex() {
  for (std::size_t from = 0;;) {
    const bool is_done = is_value(*focus_, store_);
    if (const auto* block = context_.innermost<InBlock>()) {
      // The program itself is the one block that stays to the end.
      if (block->at_last() && context_.size() > 1) return found(Redex::last_statement);
      if (block->at_last() && is_done) return false;
      if (!block->at_last() && (is_done || order_ != Order::strict)) return found(Redex::statement);
    }
    if (is_done) {
      auto* outside = context_.innermost<InOperand>();
      if (!outside) return !context_.innermost<InNormalForm>() && found(Redex::landing);
      focus_ = with_reduced_child(std::move(outside->form), outside->index, std::move(focus_));
      from = outside->index + 1;
      context_.pop();
    } else if (focus_->as<Block>()) {
      enter_block();
    } else if (const auto index = next_operand(std::exchange(from, 0))) {
      enter_operand(*index);
    } else {
      return found(focus_->as<Def>() ? Redex::statement : Redex::focus);
    }
  }
}

Reducer Reducer::from_the_top(Order order) const {
  Reducer copy = *this;
  copy.order_ = order;
  copy.focus_ = plug(context_, focus_);
  copy.context_ = {};
  copy.enter_block();
  return copy;
}

std::vector<Reducer> Reducer::at_every_redex() const {
  std::vector<Reducer> all;
  from_the_top(Order::strict).gather_redexes(all);
  return all;
}

// A step may happen wherever `strict` would look, as soon as `lazy` would allow it.
void Reducer::gather_redexes(std::vector<Reducer>& all) {
  check_stack();
  if (const auto* block = context_.innermost<InBlock>()) {
    if (!block->at_last()) all.emplace_back(*this).found(Redex::statement);
    if (block->at_last() && context_.size() > 1)
      all.emplace_back(*this).found(Redex::last_statement);
  }
  if (is_value(*focus_, store_)) return;
  if (focus_->as<Block>()) {
    enter_block();
    return gather_redexes(all);
  }
  Reducer lazily = *this;
  lazily.order_ = Order::lazy;
  if (!focus_->as<Def>() && !lazily.next_operand(0)) all.emplace_back(*this).found(Redex::focus);
  for (auto index = next_operand(0); index; index = next_operand(*index + 1)) {
    Reducer inside = *this;
    inside.enter_operand(*index);
    inside.gather_redexes(all);
  }
}

bool Reducer::found(Redex redex) {
  redex_ = redex;
  return true;
}

// The first child of the focus that has to be a value and is not.
std::optional<std::size_t> Reducer::next_operand(std::size_t from) const {
  // The target of `set!` is a place, and is not read.
  const std::size_t first = focus_->as<Set>() ? 1 : 0;
  const std::size_t end = first + count_operands();
  for (std::size_t index = std::max(from, first); index < end; ++index) {
    if (!is_value(**child(focus_->form(), index), store_)) return index;
  }
  return std::nullopt;
}

// How many children of the focus, from the left, must be values before its own rule applies.
std::size_t Reducer::count_operands() const {
  using Count = std::size_t;
  return visit_form(
      focus_->form(),
      Overloaded{
          [](const Literal&) -> Count { return 0; },
          [](const Builtin&) -> Count { return 0; },
          [](const Use&) -> Count { return 0; },
          [](const Fun&) -> Count { return 0; },
          [](const Block&) -> Count { return 0; },
          [&](const Call& call) -> Count {
            const bool needs_values = order_ == Order::strict || call.callee->as<Builtin>();
            return 1 + (needs_values ? call.arguments.size() : 0);
          },
          [](const Def&) -> Count { return 1; },
          [](const If&) -> Count { return 1; },
          [](const Logic&) -> Count { return 1; },
          [](const Set&) -> Count { return 1; },
          [](const While&) -> Count { return 0; },
          [](const For&) -> Count { return 1; },
          [](const Match&) -> Count { return 1; },
          // `return` goes first where it can, so that (return (f x)) is a tail call.
          [](const Jump& jump) -> Count {
            return jump.leaves == Leaves::loop || jump.value->can_leave(Leaves::loop) ||
                           jump.value->can_leave(Leaves::function)
                       ? 1
                       : 0;
          },
      });
}

void Reducer::enter_operand(std::size_t index) {
  // Sharing lets a lazy argument double at each call in almost no memory, but evaluating it takes
  // as long as if it had been copied. So it has to fit as if it had been.
  const auto* call = focus_->as<Call>();
  if (order_ != Order::strict && call && call->callee->as<Builtin>()) require_room_for(*focus_);
  Term operand = *child(focus_->form(), index);
  context_.push(InOperand{std::move(focus_), index});
  focus_ = std::move(operand);
}

// Locations are made as the block starts, since a function may mention one before its `def`.
void Reducer::enter_block() {
  const Block& block = *focus_->as<Block>();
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
