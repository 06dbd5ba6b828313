#include "rewriting/first_order/rule_system.hpp"

#include "runtime/limits.hpp"
#include "support/stack.hpp"
#include "support/text.hpp"

namespace funarg::trs {

std::string RewriteRule::text() const {
  constexpr std::size_t longest = 100;
  return shorten(text_of(left, 4 * longest), longest) + " → " +
         shorten(text_of(right, 4 * longest), longest);
}

const Symbol& RuleSystem::inert_variable(const std::string& name) {
  const Symbol*& variable = inert[without_bars(name)];
  if (!variable) variable = &symbols.emplace_back(Symbol{name});
  return *variable;
}

std::string without_bars(const std::string& name) {
  const bool has_bars = name.size() > 2 && name.starts_with('|') && name.ends_with('|');
  return has_bars ? name.substr(1, name.size() - 2) : name;
}

bool Matcher::matches(const RewriteRule& rule, const Tree& term) {
  Budget::spend_work();
  if (bound_.size() < rule.variables.size()) bound_.resize(rule.variables.size());
  slots_bound_ = 0;
  return fits(rule.left, term);
}

bool Matcher::fits(const Tree& pattern, const Tree& term) {
  if (const auto slot = pattern.symbol().slot) {
    if (*slot == slots_bound_) {
      bound_[slots_bound_++] = &term;
      return true;
    }
    std::size_t effort = 0;
    const bool is_equal = equal(*bound_[*slot], term, effort);
    Budget::spend_work(effort);
    return is_equal;
  }
  if (&pattern.symbol() != &term.symbol()) return false;
  check_stack();
  for (std::size_t i = 0; const Tree& part : pattern.arguments()) {
    if (!fits(part, term.arguments()[i++])) return false;
  }
  return true;
}

Tree Matcher::instantiate(const Tree& pattern) const {
  if (const auto slot = pattern.symbol().slot) return *bound_[*slot];
  if (pattern.symbol().arity == 0) return pattern;
  check_stack();
  return {pattern.symbol(), [&](std::size_t i) { return instantiate(pattern.arguments()[i]); }};
}

}  // namespace funarg::trs
