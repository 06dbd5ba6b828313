// A quiz that is set beforehand, to be exported.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "toolkit/generate/topics.hpp"
#include "views/quiz/quiz_view.hpp"

namespace funarg {

// Takes the topics in turn, unless one is given. No two questions are the same, unless a
// skeleton has run out of numbers.
std::vector<Question> make_quiz(std::size_t count, std::uint64_t seed, const Topic* topic,
                                Notation notation = Notation::lisp);

}  // namespace funarg
