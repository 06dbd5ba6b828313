// A probe's control uses the same forms, but has no question of scope in it. An interpreter that
// fails both lacks something, and is not accused.
#pragma once

#include <vector>

#include "examiner/probes/model.hpp"

namespace funarg::examiner {

// A prompt goes on after an error. So beside the whole program, there is one for each statement
// whose failure would not show in the answer, which ends with that statement's value.
using Control = std::vector<Term>;

// Passing any one of them is enough. They differ in where their assignments go: to a variable of
// the scope in which they stand, or to a global.
std::vector<Control> controls_for(const Term& program, Rule rule);

}  // namespace funarg::examiner
