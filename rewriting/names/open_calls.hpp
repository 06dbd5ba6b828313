// The calls that have begun and not yet given their values. Unlike the reducer's, they include the
// tail calls, so that a reader can step over those too.
#pragma once

#include <cstddef>
#include <vector>

#include "rewriting/context.hpp"

namespace funarg {

class OpenCalls {
 public:
  void begin(const Context& context) {
    calls_.push_back({context.size(), context.entries().back().serial});
  }

  // How many are left.
  std::size_t settle(const Context& context, bool has_value) {
    const auto is_over = [&](const Place& call) {
      return context.size() < call.layers + (has_value ? 1 : 0) ||
             context.entries()[call.layers - 1].serial != call.serial;
    };
    while (!calls_.empty() && is_over(calls_.back())) calls_.pop_back();
    return calls_.size();
  }

 private:
  struct Place {
    std::size_t layers;
    std::size_t serial;
  };
  std::vector<Place> calls_;
};

}  // namespace funarg
