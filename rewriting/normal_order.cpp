// Where the next step happens in normal order: where lazy would take it, and once lazy has none,
// inside what is left. That is a function, or a form that is stuck on a free name.
//
// To go under a binder, its variables are *opened*: each becomes a free name that no other binder
// has. So the body is a closed term like any other, and substitution still cannot capture.
#include <utility>

#include <range/v3/algorithm/any_of.hpp>

#include "rewriting/reducer.hpp"
#include "rewriting/values.hpp"
#include "runtime/constants.hpp"
#include "runtime/limits.hpp"
#include "syntax/children.hpp"

namespace funarg {

bool Reducer::find_normal_redex() {
  // What η leaves has been gone through already.
  if (std::exchange(is_focus_normal_, false) && !has_eta_redex() && !go_to_next_part())
    return false;
  while (!is_focus_normal_) {
    const bool has_lazy_redex = find_outer_redex();
    // A check, or a value that a module shows, has to be data, so a free name in it is an error.
    if (!std::get<InBlock>(context_.entries().front().layer).at_last()) return has_lazy_redex;
    const auto* name = focus_->as<Use>();
    if (name && Store::holds(name->variable)) return has_lazy_redex || found(Redex::focus);
    if (has_lazy_redex && !(name && redex_ == Redex::focus)) return true;
    if (!go_inside(spelled_out(), 0, std::nullopt) && !go_to_next_part()) return false;
  }
  return found(Redex::focus);
}

// The focus has no other redex in it. Taking η last loses no normal form.
bool Reducer::has_eta_redex() {
  const auto* fun = takes_eta_ ? focus_->as<Fun>() : nullptr;
  const auto* call = fun && !fun->has_rest ? fun->body->as<Call>() : nullptr;
  if (!call || call->arguments.size() != fun->parameters.size()) return false;
  for (std::size_t i = 0; const Variable& parameter : fun->parameters) {
    const auto is_it = [&](const Node* use) {
      return use->as<Use>() && use->as<Use>()->variable.binder == parameter.binder;
    };
    if (!is_it(call->arguments[i++].get()) || ranges::any_of(find_all<Use>(*call->callee), is_it))
      return false;
  }
  return is_focus_normal_ = true;
}

// The focus is normal. Then each form around it that needed its value is stuck.
bool Reducer::go_to_next_part() {
  while (context_.size() > 1) {
    const auto* stuck = context_.innermost<InOperand>();
    InNormalForm outside = stuck ? InNormalForm{stuck->form, stuck->index, stuck->index}
                                 : std::move(*context_.innermost<InNormalForm>());
    const std::size_t next = stuck ? 0 : outside.index + 1;
    context_.pop();
    Term form = with_reduced_child(std::move(outside.form), outside.index, std::move(focus_));
    if (go_inside(next == 0 ? opened(form) : std::move(form), next, outside.done_first) ||
        has_eta_redex())
      return true;
  }
  return false;
}

// Makes a child the focus. If there is none left, the form itself is, and is normal.
bool Reducer::go_inside(Term form, std::size_t index, std::optional<std::size_t> done_first) {
  Budget::spend_work();
  if (index == done_first) ++index;
  const Term* part = child(form->form(), index);
  if (!part) {
    focus_ = std::move(form);
    return false;
  }
  focus_ = *part;
  context_.end_call();  // Whatever call has led here has its value.
  context_.push(InNormalForm{std::move(form), index, done_first});
  return true;
}

// A list with functions in it is entered as the call that would make it.
Term Reducer::spelled_out() {
  const auto* literal = focus_->as<Literal>();
  const Pair* pair = literal ? value_of(*literal->value).as<Pair>() : nullptr;
  if (!pair || !pair->is_tracked()) return opened(focus_);
  return call_that_makes(*pair, focus_->span());
}

Term Reducer::opened(const Term& term) {
  const auto open = [&](Variables& variables, std::initializer_list<Term*> scope) {
    Substitution substitution(variables.empty() ? no_level : variables[0].level);
    for (Variable& variable : variables) {
      const Variable fresh = Store::opened(variable.name, opened_from_.size());
      opened_from_.push_back(variable.binder);
      substitution.add(variable, make_term(Use{fresh}, term->origin()));
      variable = fresh;
    }
    for (Term* part : scope) *part = substitution.apply(*part);
  };
  if (!term->as<Fun>() && !term->as<Match>()) return term;
  Form form = term->form();
  if (auto* fun = std::get_if<Fun>(&form)) {
    open(fun->parameters, {&fun->body});
  } else {
    for (Arm& arm : std::get<Match>(form).arms) open(arm.variables, {&arm.guard, &arm.body});
  }
  return make_term(std::move(form), term->origin());
}

}  // namespace funarg
