// A hash set that draws on `Memory`, for one that grows with the program's data.
#pragma once

#include <functional>
#include <unordered_set>

#include "support/memory.hpp"

namespace funarg {

template <class T>
using MeteredSet = std::unordered_set<T, std::hash<T>, std::equal_to<>, Metered<T>>;

}  // namespace funarg
