// What the commands do with a rule file in place of a program.
#pragma once

#include <functional>

#include "cli/console.hpp"
#include "cli/options.hpp"
#include "rewriting/first_order/rule_system.hpp"

namespace funarg {

// By --syntax ari, or by the file's ending.
bool names_rules(const Options& options);

// Reads the rules, and the term that follows them among the arguments if it `needs_term`.
// Reports whatever is wrong with either.
using RulesCommand =
    std::function<Exit(trs::RuleSystem&, const trs::Tree& term, const Source& rules)>;
Exit with_rules(const Options& options, bool needs_term, const RulesCommand& command);

Exit check_rules(const Options& options);

}  // namespace funarg
