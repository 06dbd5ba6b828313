#include "runtime/backtrace.hpp"

#include <algorithm>

namespace funarg {
namespace {

// The repeat at the start of `calls` that covers most of them, or else the first call alone.
Backtrace::Stretch leading_stretch(std::span<const CallSite> calls) {
  constexpr std::size_t longest_period = 8;
  constexpr std::size_t fewest_times = 3;
  Backtrace::Stretch best{{calls[0]}, 1};
  for (std::size_t period = 1; period <= longest_period; ++period) {
    std::size_t end = period;
    while (end < calls.size() && calls[end] == calls[end - period]) ++end;
    const std::size_t times = end / period;
    if (times >= fewest_times && times * period > best.times * best.calls.size()) {
      const auto once = calls.first(period);
      best = {{once.begin(), once.end()}, times};
    }
  }
  return best;
}

}  // namespace

Backtrace fold_calls(std::span<const CallSite> calls) {
  constexpr std::size_t kept_at_each_end = 8;
  std::vector<CallSite> innermost_first;
  Name called_by_user;
  for (const CallSite& call : calls) {
    if (call.function.is_made_up()) continue;
    if (!call.span.in_library()) called_by_user = call.function;
    innermost_first.push_back(
        {call.function, call.span, call.span.in_library() ? called_by_user : Name()});
  }
  std::reverse(innermost_first.begin(), innermost_first.end());
  Backtrace backtrace;
  for (std::span<const CallSite> left = innermost_first; !left.empty();) {
    auto& end = backtrace.inner.size() < kept_at_each_end ? backtrace.inner : backtrace.outer;
    end.push_back(leading_stretch(left));
    left = left.subspan(end.back().calls.size() * end.back().times);
    if (backtrace.outer.size() > kept_at_each_end) {
      backtrace.calls_left_out += end.front().calls.size() * end.front().times;
      end.erase(end.begin());
    }
  }
  return backtrace;
}

}  // namespace funarg
