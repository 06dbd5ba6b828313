// What a probe gives: by a language's own rule, or in an interpreter that has some slips.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "examiner/probes/slips.hpp"
#include "examiner/probes/term.hpp"

namespace funarg::examiner {

// Which uses of its name a definition reaches. This is where languages differ.
enum class Reach : std::uint8_t {
  whole_scope,    // All in its scope, and one that runs before it is an error.
  when_run,       // Those that run after it. Defining the name again changes that variable.
  from_there_on,  // Those that are written after it. Defining the name again makes a second one.
  from_there_on_or_unbound,  // And earlier ones that would be unbound, as in our Lisp.
};

struct Rule {
  Reach globals;
  Reach locals;
};

// A number. Nothing stands for an error, or for a run with no end.
using Answer = std::optional<int>;

Answer predict(const Term& program, Rule rule, Slips slips = {});

struct Agreed {
  Answer answer;
};
// What all the `rules` give, whether operands are evaluated from the left or from the right.
std::optional<Agreed> agreed_answer(const Term& program, const std::vector<Rule>& rules);

// For each use of a variable that is evaluated: its first value, as a literal. Nothing stands for
// a function.
std::map<const Term*, std::optional<Term>> first_values(const Term& program, Rule rule);

}  // namespace funarg::examiner
