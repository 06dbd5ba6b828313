#include "runtime/outcome.hpp"

#include <utility>

#include <range/v3/algorithm/count_if.hpp>

#include "runtime/scheme_text.hpp"

namespace funarg {

std::size_t Outcome::failed_checks() const {
  return static_cast<std::size_t>(
      ranges::count_if(checks, [](const CheckResult& check) { return !check.failure.empty(); }));
}

bool Outcome::has_no_value() const { return is_text_of_no_value(value); }

bool Outcome::has_value_to_print(bool has_printed) const {
  const bool is_noise = has_printed && value == "nil" && !Dialect::current.is_scheme();
  return !value.empty() && !has_no_value() && !is_noise;
}

void Outcome::fail(Error failure, Span at, std::span<const CallSite> calls) {
  if (failure.exit_status) {
    exit_status = failure.exit_status;
    value = scheme_text(Value::no_value(), SchemeStyle::result);
    return;
  }
  failure.raised.reset();
  at = failure.span.value_or(at);
  // Nobody wants to be pointed into the library: blame the call that went there.
  for (auto call = calls.rbegin(); at.in_library() && call != calls.rend(); ++call) at = call->span;
  failure.span = at.in_library() ? Span{} : at;
  error = std::move(failure);
  backtrace = fold_calls(calls);
}

}  // namespace funarg
