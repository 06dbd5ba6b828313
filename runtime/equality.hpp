// When two values are the same, and when a value fits a pattern.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "runtime/value.hpp"
#include "syntax/ast.hpp"

namespace funarg {

enum class VectorsBy : std::uint8_t { identity, content };

// Compares by content. In our Lisp two functions are a `type` error, since substitution copies
// functions and so leaves them no identity. In Scheme this is `equal?`.
bool equal(const Value& a, const Value& b, VectorsBy vectors = VectorsBy::identity);

// Scheme's `eqv?`.
bool equivalent(const Value& a, const Value& b);

// For values that hold no others. The order is arbitrary, but keeps equal atoms together.
bool equal_atoms(const Value& a, const Value& b);
bool atom_before(const Value& a, const Value& b);

// Where `value` fits, `bound` gets what the pattern's variables stand for, by slot.
bool fits(const Pattern& pattern, const Value& value, std::span<Value> bound);
// Those of its variables.
std::vector<std::uint32_t> slots_in(const Pattern& pattern);
// It is a structure of that type, or without one a vector of that size.
bool has_shape(const Value& value, const RecordType* record, std::size_t size);

}  // namespace funarg
