// Call by need. It has the rules of strict, and differs in two things.
//
// What strict would evaluate before binding it goes to the store as it is, as a *thunk*:
//
//   store:  (def x e) rest          →  rest,  with x = e in the store
//   call:   ((fun (x…) body) e…)    →  body,  with each x = e in the store
//   prim:   (cons e₁ e₂)            →  a pair of head and tail,  with head = e₁ and tail = e₂
//
// A value, or the name of a thunk, gains nothing from waiting, and is substituted as usual.
//
// And there is one more evaluation context. Where a name is needed, the hole moves into its thunk:
//
//   E ::= …  |  E[x], with x = E in the store
//
// So the thunk is rewritten where it lies, and every use of x then unfolds to the same value.
#include <utility>

#include "rewriting/demand.hpp"
#include "rewriting/loop_errors.hpp"
#include "rewriting/reducer.hpp"
#include "runtime/constants.hpp"
#include "runtime/failures.hpp"

namespace funarg {

// Whether that child of the focus is left for the store.
bool Reducer::is_put_off(std::size_t index) const {
  if (order_ != Order::need) return false;
  const auto* call = focus_->as<Call>();
  if (call && call->sugar == Sugar::do_loop) return false;  // It stands for assignments.
  const bool is_argument =
      call && index > 0 && (!takes_values(*call->callee) || is_lazy_constructor(*call->callee));
  return (is_argument || focus_->as<Def>()) && can_wait(**child(focus_->form(), index));
}

bool Reducer::needs_thunk(const Node& term) const {
  if (order_ != Order::need || is_value(term, store_)) return false;
  const auto* use = term.as<Use>();
  return !use || !Store::holds(use->variable) || store_.location(use->variable).assigned;
}

// The name of a new thunk, or the term itself if it needs none.
Term Reducer::delayed(const Variable& variable, const Term& term) {
  if (!needs_thunk(*term)) return term;
  const Variable thunk = store_.allocate(variable)->as<Use>()->variable;
  store_.write(thunk, as_of_this_round(term));
  return make_term(Use{thunk}, term->origin());
}

// Scheme's `do` has new variables in each round, though ours assigns them. So a thunk that outlives
// the round takes what they hold now.
Term Reducer::as_of_this_round(const Term& term) {
  if (order_ != Order::need || !store_.has_stepped_variables()) return term;
  check_stack();
  Budget::spend_work();
  const auto* use = term->as<Use>();
  if (const auto* set = term->as<Set>())
    return make_term(Set{set->target, as_of_this_round(set->value), set->sugar}, term->origin());
  if (!use)
    return term->as<Fun>() || !child(term->form(), 0)
               ? term
               : map_children(*term, [&](const Term& part) { return as_of_this_round(part); });
  if (!Store::holds(use->variable) || !store_.location(use->variable).is_stepped ||
      !store_.read(use->variable))
    return term;
  Term content = delayed({use->variable.name}, store_.read(use->variable));
  store_.write(use->variable, content);
  return content;
}

// (cons e₁ e₂), (list e…), and the list of a rest parameter.
Value Reducer::lazy_list(std::span<const Term> items, const Term& tail) {
  const auto part = [&](const char* name, const Term& term) {
    return is_value(*term, store_) ? value(with_identity(term))
                                   : make_value<Delayed>(delayed({Name(name)}, term));
  };
  Values parts;
  for (const Term& item : items) parts.push_back(part(tail ? "head" : "item", item));
  return make_list(parts, tail ? part("tail", tail) : Value::empty_list());
}

// The focus would be a redex, or the program's result. If it needs a thunk first, this moves there.
bool Reducer::enter_needed_thunk() {
  if (order_ != Order::need) return false;
  const Term name = needed_thunk();
  const Term content = name ? store_.read(name->as<Use>()->variable) : Term();
  if (!content) {
    demand_.reset();
    if (name && name != focus_) throw unbound_variable(name->as<Use>()->variable).at(name->span());
    return false;
  }
  const Variable& variable = name->as<Use>()->variable;
  if (store_.location(variable).is_being_forced)
    throw in_a_loop("program", "`" + variable.name.text() + "` needs its own value")
        .at(name->span());
  settle();
  store_.set_being_forced(variable, true);
  context_.push(InStore{name, std::exchange(focus_, content), std::exchange(demand_, {})});
  return true;
}

Term Reducer::needed_thunk() {
  Term thunk;
  const auto next_of = [&](const auto& make_demand) {
    if (!demand_) demand_ = std::make_shared<NeededParts>(make_demand());
    return demand_->next_thunk(store_);
  };
  const auto all_of = [&](const Term& term, bool is_whole) {
    return next_of([&] {
      NeededParts demand;
      is_whole ? demand.add_whole(value(term)) : demand.add_spine(value(term));
      return demand;
    });
  };
  // The result is printed.
  if (is_value(*focus_, store_)) return all_of(focus_, true);
  if (const auto* use = focus_->as<Use>()) {
    const Term content = store_.read(use->variable);
    return content && !is_value(*content, store_) ? focus_ : Term();
  }
  if (const auto* loop = focus_->as<For>()) return all_of(loop->list, false);
  if (const auto* match = focus_->as<Match>(); match && arms_tried_ < match->arms.size())
    exposed_for(*match->arms[arms_tried_].pattern, value(match->subject), store_, thunk);
  const auto* call = focus_->as<Call>();
  const Primitive* builtin = builtin_called_by(*focus_);
  if (!builtin || is_lazy_constructor(*call->callee)) return thunk;
  Values arguments;
  bool has_parts = false;
  for (const Term& argument : call->arguments) {
    arguments.push_back(value(argument));
    has_parts = has_parts || !is_plain_data(arguments.back());
  }
  if (!has_parts) return {};
  thunk = next_of([&] { return demand_of(*builtin, arguments); });
  if (!thunk) exposed_for(*builtin, arguments, store_, thunk);
  return thunk;
}

// The focus is the value of the innermost thunk. What has waited for it goes on.
void Reducer::leave_thunk() {
  InStore thunk = std::move(*context_.innermost<InStore>());
  context_.pop();
  // Unless a `set!` has put something else there meanwhile.
  if (store_.location(thunk.variable()).is_being_forced)
    store_.write(thunk.variable(), with_identity(focus_));
  store_.set_being_forced(thunk.variable(), false);
  focus_ = std::move(thunk.waiting);
  demand_ = std::move(thunk.demand);
}

}  // namespace funarg
