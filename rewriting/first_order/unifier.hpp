// Finds the most general term that two patterns both match. Each pattern comes from one of two
// rules, whose variables are kept apart even where it is the same rule twice.
#pragma once

#include <array>
#include <cstddef>
#include <set>
#include <string>
#include <vector>

#include "rewriting/first_order/rule_system.hpp"

namespace funarg::trs {

class Unifier {
 public:
  struct Part {
    const Tree* pattern = nullptr;
    std::size_t side = 0;  // Which of the two rules it belongs to.
  };

  Unifier(RuleSystem& system, const RewriteRule& first, const RewriteRule& second);

  bool unify(Part a, Part b);
  // The part with what has been found filled in. A variable that is left becomes an inert one.
  Tree instance(Part part);

 private:
  struct Slot {
    Part binding{};
    Tree instance{};
  };

  Slot* slot_of(Part part);
  Part resolve(Part part);
  bool occurs(const Slot* variable, Part part);
  Tree fresh_variable(std::string name);

  RuleSystem& system_;
  std::array<std::vector<Slot>, 2> slots_;
  std::set<std::string> names_in_use_;
};

}  // namespace funarg::trs
