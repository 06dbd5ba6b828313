// Says a program in another way, where an interpreter lacks some of its forms.
#pragma once

#include "examiner/notations/phrasebook.hpp"

namespace funarg::examiner {

struct Unsayable {};

// The result need not mean quite the same: the right answer is always worked out from it, and not
// from the original. It may still hold forms for which there is no other way.
Term rephrase(Term program, const Phrasebook& phrasebook);

// Whether it is a statement, in a language that tells them from expressions.
bool is_statement(const Term& term);

}  // namespace funarg::examiner
