// Writes a program through a notation's templates.
#pragma once

#include "examiner/notations/phrasebook.hpp"

namespace funarg::examiner {

// The last statement prints its value, added to `answer_base`. Throws `Unsayable` at a form that
// the phrasebook does not have.
Said print(Term program, const Phrasebook& phrasebook);

}  // namespace funarg::examiner
