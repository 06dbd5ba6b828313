// The calls that were in progress when a run failed.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "support/span.hpp"
#include "syntax/name.hpp"

namespace funarg {

struct CallSite {
  Name function;
  Span span;

  bool operator==(const CallSite&) const = default;
};

// The site to record for a tail call, which takes the place of `replaced`. The user's own call
// says more than one inside the library does, so that one stays.
inline CallSite after_tail_call(const CallSite& replaced, const CallSite& call) {
  return call.span.in_library() && !replaced.span.in_library() ? replaced : call;
}

struct Backtrace {
  // Some calls, the innermost first, that occur `times` in a row.
  struct Stretch {
    std::vector<CallSite> calls;
    std::size_t times;
  };

  std::vector<Stretch> inner;
  std::size_t calls_left_out = 0;  // Between the inner stretches and the outer ones.
  std::vector<Stretch> outer;
};

// Folds long repeats among `calls`, which has the outermost first, and keeps only both ends of
// what is still long.
Backtrace fold_calls(std::span<const CallSite> calls);

}  // namespace funarg
