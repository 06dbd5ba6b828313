// What the expander notes of a program's own macros, so that it can be shown. The names here are
// internal.
#pragma once

#include <cstddef>
#include <unordered_map>
#include <vector>

#include "syntax/datum.hpp"

namespace funarg {

// A name that would mean another binder if names went by their spelling alone.
struct NameCapture {
  struct Place {
    Span span{};   // Empty for a name that the program does not bind.
    Name macro{};  // Whose template has it. Empty if none has.
    Span macro_use{};
  };

  Name name;
  Place use;
  Place meant;
  Place captor;
};

// One use of a macro, rewritten by one of its rules.
struct ExpansionStep {
  std::size_t statement;  // Of those that were read.
  Datum use;
  Datum result;
  std::size_t rule;  // Counted from 0.
  std::size_t rules;
  Span pattern;
};

struct Expansion {
  std::vector<Datum> statements{};
  std::vector<ExpansionStep> steps{};
  std::size_t steps_left_out = 0;
  // The aliases that are bound, or that mean another binder than their spelling would. With each,
  // the index of the step that has put it in.
  std::unordered_map<Name, std::size_t> marked{};
};

}  // namespace funarg
