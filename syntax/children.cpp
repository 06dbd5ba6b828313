#include "syntax/children.hpp"

namespace funarg {

std::vector<Variable*> binders_of(Form& form) {
  std::vector<Variable*> binders;
  const auto add_all = [&](Variables& variables) {
    for (Variable& variable : variables) binders.push_back(&variable);
  };
  if (auto* def = std::get_if<Def>(&form)) binders.push_back(&def->variable);
  if (auto* loop = std::get_if<For>(&form)) binders.push_back(&loop->variable);
  if (auto* fun = std::get_if<Fun>(&form)) add_all(fun->parameters);
  if (auto* match = std::get_if<Match>(&form)) {
    for (Arm& arm : match->arms) add_all(arm.variables);
  }
  return binders;
}

Term replaced_at(const Term& term, std::span<const std::size_t> path, Term other) {
  check_stack();
  if (path.empty()) return other;
  Form form = term->form();
  Term& part = *child(form, path[0]);
  part = replaced_at(part, path.subspan(1), std::move(other));
  return make_term(std::move(form), term->origin());
}

Term with_reduced_child(Term parent, std::size_t index, Term reduced) {
  if (parent->references() > 1) parent = make_term(parent->form(), parent->origin());
  // Reduction frees no variable and adds no jump, so what the node knows of itself stays safe.
  *child(const_cast<Node&>(*parent).form_, index) = std::move(reduced);
  return parent;
}

}  // namespace funarg
