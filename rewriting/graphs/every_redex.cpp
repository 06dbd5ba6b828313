// Where a step could happen under any order, for the graph of all the ways to reduce a program.
#include "rewriting/reducer.hpp"
#include "rewriting/traces/plug.hpp"
#include "rewriting/values.hpp"
#include "support/stack.hpp"

namespace funarg {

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
    if (!block->at_last() && !is_needed_statement(*focus_))
      all.emplace_back(*this).found(Redex::statement);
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

}  // namespace funarg
