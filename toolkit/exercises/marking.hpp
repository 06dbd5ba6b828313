// Checks an answer to an exercise by running the engines, so that any right answer passes.
#pragma once

#include <string>

#include "toolkit/exercises/exercise.hpp"
#include "views/terminal.hpp"

namespace funarg {

struct Marking {
  bool is_right;
  std::string why;        // Sentences, with code between backticks.
  std::string details{};  // Lines that are to keep their layout.
};

// The name of the `answer` is the one by which its errors are told.
Marking marking_of(const Exercise& exercise, const Source& answer);

// "✓ Right." or "✗ Not yet.", and the reasons.
std::string marking_text(const Marking& marking, const Terminal& terminal);

}  // namespace funarg
