// Random probes, and the smaller ones to try in place of one that fails.
#pragma once

#include <vector>

#include "examiner/probes/term.hpp"
#include "toolkit/generate/random.hpp"

namespace funarg::examiner {

// Its variables have only three names between them, so that they often hide one another.
Term generate_probe(Random& random, bool may_assign);

// Each lacks one statement, or has a part in the place of the whole. The smallest come first.
std::vector<Term> smaller_probes(const Term& program);

}  // namespace funarg::examiner
