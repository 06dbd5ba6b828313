// A stretch of source text.
#pragma once

#include <cstdint>

namespace funarg {

// Byte offsets into the decoded text of a program.
struct Span {
  // The library functions have a text of their own, whose offsets start here.
  static constexpr std::uint32_t library_start = 1U << 31U;

  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  [[nodiscard]] bool empty() const { return begin == end; }
  [[nodiscard]] bool in_library() const { return begin >= library_start; }
  [[nodiscard]] bool contains(Span inner) const { return begin <= inner.begin && inner.end <= end; }
  bool operator==(const Span&) const = default;
};

}  // namespace funarg
