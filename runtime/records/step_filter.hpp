// Chooses the steps that are shown. Those that are left out keep their numbers.
#pragma once

#include <cstddef>
#include <optional>

#include "runtime/records/nesting.hpp"
#include "syntax/source.hpp"

namespace funarg {

struct StepFilter {
  // Call it for each step in turn. One that is `urgent`, such as an error, shows wherever it is.
  bool lets_through(const Nesting& nesting, Span span, bool is_urgent, const Source& source) {
    if (from_line && !span.in_library() && source.line_number(span.begin) == *from_line)
      from_line.reset();
    if (from_line) return false;
    if (is_urgent) return true;
    return !(hides_library && (nesting.is_in_library || nesting.is_made_up)) &&
           !(only_calls && nesting.turn == Nesting::Turn::none);
  }

  bool hides_library = false;
  bool only_calls = false;
  std::optional<std::size_t> from_line{};  // Until a step begins on it.
};

}  // namespace funarg
