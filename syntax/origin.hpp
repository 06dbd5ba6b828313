// What the user typed for a node of the tree. Whatever speaks to the user goes by this, and no
// engine runs by it.
#pragma once

#include "support/span.hpp"
#include "syntax/name.hpp"

namespace funarg {

struct Origin {
  Origin() = default;
  Origin(Span span, Name keyword = {}, bool is_made_up = false)
      : span(span), keyword(keyword), is_made_up(is_made_up) {}
  Origin(std::uint32_t begin, std::uint32_t end) : span{begin, end} {}

  Span span{};
  // As it was typed: `cond` for an `If`, or in infix `for` for a `While`. A name and a call have
  // one only where the notation spells the name otherwise, as `%` for `remainder`.
  Name keyword{};
  // Nobody typed it. It was made for the form with that keyword, in which its span lies. All of a
  // library function is made up, and its keyword is the name that the user called.
  bool is_made_up = false;
};

}  // namespace funarg
