// Random choices that come out the same everywhere, which the standard distributions do not.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "support/deprecated.hpp"

namespace funarg {

class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  // The SplitMix64 generator.
  std::uint64_t next() {
    std::uint64_t bits = state_ += 0x9E3779B97F4A7C15U;
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31U);
  }

  std::size_t below(std::size_t end) { return static_cast<std::size_t>(next() % end); }
  bool one_in(std::size_t cases) { return below(cases) == 0; }

  template <class Item>
  Item pick(const std::vector<Item>& items) {
    return items[below(items.size())];
  }

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (std::size_t end = items.size(); end > 1; --end)
      std::swap(items[end - 1], items[below(end)]);
  }

 private:
  std::uint64_t state_;
};

inline std::uint64_t mix_hashes(std::uint64_t a, std::uint64_t b) {
  return Random(Random(a).next() + b).next();
}

using Dice FUNARG_DEPRECATED = Random;

}  // namespace funarg
