#include "syntax/ast.hpp"

#include <algorithm>
#include <initializer_list>

#include "support/overloaded.hpp"

namespace funarg {
namespace {

const Term* pick(std::size_t index, std::initializer_list<const Term*> children) {
  return index < children.size() ? children.begin()[index] : nullptr;
}

const Term* pick(std::size_t index, const Terms& children) {
  return index < children.size() ? &children[index] : nullptr;
}

const Term* pick_from_arms(std::size_t index, const MeteredVector<Arm>& arms) {
  if (index / 2 >= arms.size()) return nullptr;
  return pick(index % 2, {&arms[index / 2].guard, &arms[index / 2].body});
}

// The level of the scope that a form opens.
Level own_level(const Form& form) {
  return std::visit(
      [](const auto& kind) {
        if constexpr (requires { kind.level; }) return kind.level;
        return no_level;
      },
      form);
}

}  // namespace

Node::Node(Form form, Span span) : span_(span), form_(std::move(form)) {
  for_each_child(*this, [&](const Term& part) {
    outermost_free_ = std::min(outermost_free_, part->outermost_free_);
    breaks_ = breaks_ || part->breaks_;
    returns_ = returns_ || part->returns_;
  });
  if (outermost_free_ >= own_level(form_)) outermost_free_ = no_level;
  if (const auto* use = as<Use>()) outermost_free_ = use->variable.level;
  if (const auto* jump = as<Jump>()) (jump->leaves == Leaves::loop ? breaks_ : returns_) = true;
  if (const auto* loop = as<For>()) breaks_ = loop->list->breaks_;
  if (as<While>()) breaks_ = false;
  if (as<Fun>()) returns_ = false;
}

const Term* child(const Form& form, std::size_t index) {
  return std::visit(
      Overloaded{
          [&](const Literal&) -> const Term* { return nullptr; },
          [&](const Builtin&) -> const Term* { return nullptr; },
          [&](const Use&) -> const Term* { return nullptr; },
          [&](const Fun& f) { return pick(index, {&f.body}); },
          [&](const Call& f) { return index == 0 ? &f.callee : pick(index - 1, f.arguments); },
          [&](const Def& f) { return pick(index, {&f.value}); },
          [&](const Block& f) { return pick(index, f.statements); },
          [&](const If& f) {
            return pick(index, {&f.condition, &f.then, &f.otherwise});
          },
          [&](const Logic& f) {
            return pick(index, {&f.left, &f.right});
          },
          [&](const Set& f) {
            return pick(index, {&f.target, &f.value});
          },
          [&](const While& f) {
            return pick(index, {&f.condition, &f.body});
          },
          [&](const For& f) {
            return pick(index, {&f.list, &f.body});
          },
          [&](const Jump& f) { return pick(index, {&f.value}); },
          [&](const Match& f) {
            return index == 0 ? &f.subject : pick_from_arms(index - 1, f.arms);
          },
      },
      form);
}

Term* child(Form& form, std::size_t index) {
  return const_cast<Term*>(child(std::as_const(form), index));
}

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

Term with_reduced_child(Term parent, std::size_t index, Term reduced) {
  if (parent->references() > 1) parent = make_term(parent->form(), parent->span());
  // Reduction frees no variable and adds no jump, so what the node knows of itself stays safe.
  *child(const_cast<Node&>(*parent).form_, index) = std::move(reduced);
  return parent;
}

}  // namespace funarg
