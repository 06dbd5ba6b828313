// A term-rewriting system, and what it means for one of its rules to apply.
#pragma once

#include <cstddef>
#include <deque>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "rewriting/first_order/tree.hpp"
#include "support/error.hpp"

namespace funarg::trs {

struct RewriteRule {
  std::size_t number;  // From 1.
  Span span;
  Tree left{};
  Tree right{};
  std::vector<const Symbol*> variables{};  // By slot.

  [[nodiscard]] std::string name() const { return "rule " + std::to_string(number); }
  [[nodiscard]] std::string text() const;
};

// Terms point into it, so it must outlive them.
struct RuleSystem {
  RuleSystem() = default;
  RuleSystem(const RuleSystem&) = delete;
  RuleSystem& operator=(const RuleSystem&) = delete;

  // The variable of that name which no rule binds.
  const Symbol& inert_variable(const std::string& name);

  std::deque<Symbol> symbols;
  std::unordered_map<std::string, Symbol*> declared;  // By their names without bars.
  std::unordered_map<std::string, const Symbol*> inert;
  std::unordered_set<std::string> only_on_right_sides;
  std::deque<RewriteRule> rules;
  std::size_t deepest_left_side = 0;  // How far below its root a left side has a symbol.
  std::vector<Error> warnings;
};

// `|a|` and `a` are the same name.
std::string without_bars(const std::string& name);

class Matcher {
 public:
  bool matches(const RewriteRule& rule, const Tree& term);
  // The first rule in the file that matches at the root, or null.
  const RewriteRule* first_match(const Tree& term) {
    for (const RewriteRule* rule : term.symbol().rules) {
      if (matches(*rule, term)) return rule;
    }
    return nullptr;
  }
  // The right side of the rule that has just matched, with its variables filled in.
  [[nodiscard]] Tree result(const RewriteRule& rule) const { return instantiate(rule.right); }

 private:
  bool fits(const Tree& pattern, const Tree& term);
  [[nodiscard]] Tree instantiate(const Tree& pattern) const;

  std::vector<const Tree*> bound_;  // By slot.
  std::size_t slots_bound_ = 0;     // Slots are numbered in the order in which they occur.
};

}  // namespace funarg::trs
