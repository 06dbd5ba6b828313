// One program on many engines, each judged by the specified meaning.
#pragma once

#include <string>
#include <vector>

#include "toolkit/engine.hpp"

namespace funarg {

// Ends an endless program within seconds, on all engines together.
inline constexpr std::size_t steps_for_comparing = 3'000'000;

struct Comparison {
  struct Row {
    Result result;
    bool agrees;
    std::string why;  // Empty where it agrees.
  };

  // Rewriting decides, unless it runs into a limit that a correct walker stays within.
  Result specified;
  std::vector<Row> rows;
};

// The same value or kind of error, after the same output.
bool same_meaning(const Result& a, const Result& b);

Comparison compare(const Script& script, const std::vector<const Engine*>& engines,
                   const Limits& limits);

// "The value is 7, after 3 steps."
std::string conclusion(const Outcome& outcome, bool is_normal_form = false);
// "7", or "error arity".
std::string summary(const Outcome& outcome);

}  // namespace funarg
