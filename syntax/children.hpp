// Going through the subterms of any form, for passes that treat all forms alike.
// A form's children are numbered in the order in which they are written.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <span>
#include <utility>
#include <vector>

#include "support/stack.hpp"
#include "syntax/ast.hpp"

namespace funarg {

// Leads from a term to one inside it, by the numbers of children.
using Path = std::vector<std::size_t>;

inline const Term* pick(std::size_t i, std::initializer_list<const Term*> children) {
  return i < children.size() ? children.begin()[i] : nullptr;
}

inline const Term* pick(std::size_t i, const Terms& children) {
  return i < children.size() ? &children[i] : nullptr;
}

// Each gives null past the last child.
inline const Term* child(const Literal& /*f*/, std::size_t /*i*/) { return nullptr; }
inline const Term* child(const Builtin& /*f*/, std::size_t /*i*/) { return nullptr; }
inline const Term* child(const Use& /*f*/, std::size_t /*i*/) { return nullptr; }
inline const Term* child(const Fun& f, std::size_t i) { return pick(i, {&f.body}); }
inline const Term* child(const Def& f, std::size_t i) { return pick(i, {&f.value}); }
inline const Term* child(const Block& f, std::size_t i) { return pick(i, f.statements); }
inline const Term* child(const Logic& f, std::size_t i) { return pick(i, {&f.left, &f.right}); }
inline const Term* child(const Set& f, std::size_t i) { return pick(i, {&f.target, &f.value}); }
inline const Term* child(const While& f, std::size_t i) { return pick(i, {&f.condition, &f.body}); }
inline const Term* child(const For& f, std::size_t i) { return pick(i, {&f.list, &f.body}); }
inline const Term* child(const Jump& f, std::size_t i) { return pick(i, {&f.value}); }

inline const Term* child(const Call& f, std::size_t i) {
  return i == 0 ? &f.callee : pick(i - 1, f.arguments);
}

inline const Term* child(const If& f, std::size_t i) {
  return pick(i, {&f.condition, &f.then, &f.otherwise});
}

inline const Term* child(const Match& f, std::size_t i) {
  if (i == 0) return &f.subject;
  const std::size_t arm = (i - 1) / 2;
  return arm < f.arms.size() ? pick((i - 1) % 2, {&f.arms[arm].guard, &f.arms[arm].body}) : nullptr;
}

inline const Term* child(const Form& form, std::size_t index) {
  return visit_form(form, [&](const auto& kind) { return child(kind, index); });
}

inline Term* child(Form& form, std::size_t index) {
  return const_cast<Term*>(child(std::as_const(form), index));
}

template <class Visit>
void for_each_child(const Node& node, Visit visit) {
  visit_form(node.form(), [&](const auto& kind) {
    for (std::size_t i = 0; const Term* part = child(kind, i); ++i) visit(*part);
  });
}

// Visits `term` and all that is inside it, in the order in which it is written.
template <class Visit>
void for_each_subterm(const Node& term, const Visit& visit) {
  check_stack();
  visit(term);
  for_each_child(term, [&](const Term& part) { for_each_subterm(*part, visit); });
}

template <class Kind>
std::vector<const Node*> find_all(const Node& term) {
  std::vector<const Node*> found;
  for_each_subterm(term, [&](const Node& part) {
    if (part.as<Kind>()) found.push_back(&part);
  });
  return found;
}

// A term like `node`, with `change` applied to each child.
template <class Change>
Term map_children(const Node& node, Change change) {
  return visit_form(node.form(), [&](auto copy) {
    for (std::size_t i = 0; const Term* part = child(copy, i); ++i) {
      *const_cast<Term*>(part) = change(*part);
    }
    return make_term(std::move(copy), node.origin());
  });
}

// `parent` with one child replaced by what it reduced to. A node that nobody else can see is
// reused, so that working through a long call does not copy it once for each argument.
Term with_reduced_child(Term parent, std::size_t index, Term reduced);

// `term` with another subterm at the end of the path.
Term replaced_at(const Term& term, std::span<const std::size_t> path, Term other);

// The variables that a form itself binds. Those of a block belong to its `Def`s.
std::vector<Variable*> binders_of(Form& form);

}  // namespace funarg
