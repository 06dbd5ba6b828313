#include "runtime/outcome.hpp"

#include <utility>

namespace funarg {

void Outcome::fail(Error failure, Span at, std::span<const CallSite> calls) {
  at = failure.span.value_or(at);
  // Nobody wants to be pointed into the library: blame the call that went there.
  for (auto call = calls.rbegin(); at.in_library() && call != calls.rend(); ++call) at = call->span;
  failure.span = at.in_library() ? Span{} : at;
  error = std::move(failure);
  backtrace = fold_calls(calls);
}

}  // namespace funarg
