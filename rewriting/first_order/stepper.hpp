// Rewrites a term step by step, in leftmost-innermost or leftmost-outermost order.
//
// It keeps the path from the root to where it is, and so goes from one redex to the next without
// searching from the top. The nodes on that path are its own, and are changed in place.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "rewriting/first_order/rule_system.hpp"

namespace funarg::trs {

enum class Strategy : std::uint8_t { innermost, outermost };

class Stepper {
 public:
  Stepper(const RuleSystem& system, Tree term, Strategy strategy);
  Stepper(const Stepper&) = delete;
  Stepper& operator=(const Stepper&) = delete;

  // Moves to the next redex, and gives its rule. Null if the term is a normal form.
  const RewriteRule* find_redex();
  void contract(const RewriteRule& rule);

  // A copy of the term would share the nodes of the path, so make none before the last step.
  [[nodiscard]] const Tree& term() const { return term_; }
  [[nodiscard]] const Tree& redex() const { return *path_.back().place; }
  // The numbers of the arguments that lead to the redex, from 0.
  [[nodiscard]] std::vector<std::size_t> position() const;
  [[nodiscard]] std::size_t depth() const { return path_.size(); }
  // While it is the same, nothing has changed outside the redex's place.
  [[nodiscard]] std::size_t visit() const { return path_.back().visit; }

 private:
  struct Stop {
    Tree* place;
    std::size_t visit;
    std::size_t arguments_done = 0;
  };

  void descend();
  void shorten_path(std::size_t length);
  const RewriteRule* find_redex_above();

  const RuleSystem& system_;
  Strategy strategy_;
  Tree term_;
  Matcher matcher_;
  MeteredVector<Stop> path_;
  MeteredVector<std::size_t> comparing_;  // The stops above the last whose rules compare subterms.
  std::size_t visits_ = 0;
};

}  // namespace funarg::trs
