#include "rewriting/substitution.hpp"

#include <cassert>

#include "rewriting/store.hpp"
#include "runtime/limits.hpp"
#include "support/stack.hpp"
#include "syntax/children.hpp"

namespace funarg {

void Substitution::add(const Variable& variable, Term replacement) {
  assert(replacement->outermost_free() == no_level);
  if (replacements_.size() <= variable.slot) replacements_.resize(variable.slot + 1);
  replacements_[variable.slot] = std::move(replacement);
}

Term Substitution::find(const Variable& variable) const {
  const bool is_ours = variable.level == level_ && variable.slot < replacements_.size();
  return is_ours ? replacements_[variable.slot] : Term();
}

Term Substitution::apply(const Term& term) const {
  // A part without our variables is shared, not copied. That covers whatever an earlier step has
  // substituted, so the cost is bounded by the source text, however large the term has grown.
  if (term->outermost_free() != level_ || replacements_.empty()) return term;
  check_stack();
  Budget::spend_work();
  const auto* use = term->as<Use>();
  if (!use) return map_children(*term, [&](const Term& part) { return apply(part); });
  Term replacement = find(use->variable);
  if (!replacement) return term;
  // A name from the store takes the position of this use, for an error to point at.
  const auto* stored = replacement->as<Use>();
  if (!stored || !Store::holds(stored->variable)) return replacement;
  return make_term(*stored, term->origin());
}

}  // namespace funarg
