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
  Name caller{};  // In a `Backtrace`: the library function that has made the call, if one has.

  // The library has made the call, or its function only stands for a form such as `do`.
  [[nodiscard]] bool is_made_up() const { return span.in_library() || function.is_made_up(); }
  bool operator==(const CallSite&) const = default;
};

// The site to record for a tail call, which takes the place of `replaced`. The user's own call
// says more than a made-up one does, so that one stays.
inline CallSite after_tail_call(const CallSite& replaced, const CallSite& call) {
  return call.is_made_up() && !replaced.is_made_up() ? replaced : call;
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
// what is still long. It leaves out the functions that nobody has typed.
Backtrace fold_calls(std::span<const CallSite> calls);

}  // namespace funarg
