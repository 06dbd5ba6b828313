// Substitution: term[xs := es], for all the variables of one scope at once.
//
// It cannot capture. Scope analysis has tied each use of a name to its binder, and substitution
// follows those ties, not the spelling. Where the spelling would mislead a reader of the result,
// renaming.hpp gives the binder a new name.
#pragma once

#include <utility>

#include "syntax/ast.hpp"

namespace funarg {

class Substitution {
 public:
  // For the scope at `level`, which is the outermost one left in any term that this is applied to.
  explicit Substitution(Level level, Terms by_slot = {})
      : level_(level), replacements_(std::move(by_slot)) {}

  // The replacement is closed, as is every term that stands where a step can happen.
  void add(const Variable& variable, Term replacement);
  // Null where the variable has none yet.
  [[nodiscard]] Term find(const Variable& variable) const;

  [[nodiscard]] Term apply(const Term& term) const;
  [[nodiscard]] const Terms& replacements() const { return replacements_; }

 private:
  Level level_;
  Terms replacements_;  // By slot.
};

}  // namespace funarg
