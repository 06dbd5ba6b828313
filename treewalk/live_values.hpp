// Counts the values that a run keeps alive: bindings, pairs, items of vectors, strings, functions.
#pragma once

#include <algorithm>
#include <cstddef>

#include "runtime/heap.hpp"
#include "support/deprecated.hpp"

namespace funarg {

class LiveValueCounter {
 public:
  LiveValueCounter() {
    Heap::collect();
    before_ = Heap::values_alive;
  }

  [[nodiscard]] std::size_t count() const {
    Heap::collect();
    strategys_own_ = Heap::count_strategys_own ? Heap::count_strategys_own() : 0;
    return with_garbage() - std::min(with_garbage(), strategys_own_);
  }

  // Call after each step. True if the count, plus `extra`, is as high as it has ever been.
  // Telling garbage from the living takes a collection, so on a large heap this looks only once
  // the count has risen by a few percent.
  bool is_at_peak(std::size_t extra = 0) {
    constexpr std::size_t objects_per_unit_of_slack = 32;
    constexpr std::size_t small_heap = 256;
    const std::size_t objects = Heap::objects_tracked();
    const std::size_t slack = objects < small_heap ? 0 : objects / objects_per_unit_of_slack;
    // A strategy's own values may have become fewer since they were counted.
    const std::size_t presumed_own = objects < 4 * small_heap ? 0 : strategys_own_;
    if (with_garbage() + extra < peak_ + slack + presumed_own) return false;
    const std::size_t now = count() + extra;
    peak_ = std::max(peak_, now);
    return now == peak_;
  }

  [[nodiscard]] std::size_t peak() const { return peak_; }

 private:
  [[nodiscard]] std::size_t with_garbage() const { return Heap::values_alive - before_; }

  std::size_t before_;
  std::size_t peak_ = 0;
  mutable std::size_t strategys_own_ = 0;
};

using Census FUNARG_DEPRECATED = LiveValueCounter;

}  // namespace funarg
