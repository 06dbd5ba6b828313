// Debian 12's Emscripten comes with libc++ 13, which lacks some of C++20. This is included before
// each source file there. range-v3, from which the standard took its algorithms, stands in for
// them.
#pragma once

#include <version>

#if defined(_LIBCPP_VERSION) && _LIBCPP_VERSION < 14000
#include <algorithm>
#include <bit>
#include <compare>
#include <string_view>

#include <range/v3/algorithm.hpp>

namespace std {

namespace ranges {
using ::ranges::all_of, ::ranges::any_of, ::ranges::binary_search, ::ranges::copy_if,
    ::ranges::count, ::ranges::count_if, ::ranges::equal, ::ranges::find, ::ranges::find_if,
    ::ranges::find_if_not, ::ranges::lower_bound, ::ranges::merge, ::ranges::mismatch,
    ::ranges::move, ::ranges::none_of, ::ranges::partition_point, ::ranges::pop_heap,
    ::ranges::push_heap, ::ranges::replace, ::ranges::reverse, ::ranges::sort,
    ::ranges::stable_sort, ::ranges::transform, ::ranges::upper_bound, ::ranges::copy;
}  // namespace ranges

constexpr bool is_eq(partial_ordering order) { return order == 0; }
constexpr bool is_neq(partial_ordering order) { return order != 0; }

template <class To, class From>
constexpr To bit_cast(const From& from) {
  return __builtin_bit_cast(To, from);
}

}  // namespace std
#endif
