// Copies of values that share no vector with the original.
#pragma once

#include <cstdint>

#include "runtime/value.hpp"

namespace funarg {

enum class Copies : std::uint8_t { as_they_are, frozen, writable };

// The copy has the same sharing and cycles within itself. Functions and plain data are not copied,
// since no program could tell.
Value deep_copy(const Value& value, Copies copies = Copies::as_they_are);

}  // namespace funarg
