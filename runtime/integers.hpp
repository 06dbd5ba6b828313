// Exact integers of any size. One that fits 64 bits is always kept unboxed.
// Each operand must be an integer, and a divisor must not be zero.
#pragma once

#include <compare>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "runtime/value.hpp"

namespace funarg::integers {

Value add(const Value& a, const Value& b);
Value subtract(const Value& a, const Value& b);
Value multiply(const Value& a, const Value& b);
Value quotient(const Value& a, const Value& b);         // Rounds toward zero.
Value remainder(const Value& a, const Value& b);        // Has the sign of `a`.
Value power(const Value& base, const Value& exponent);  // The exponent is not negative.
Value gcd(const Value& a, const Value& b);              // It is not negative.
Value floor_root(const Value& square);                  // The square is not negative.
std::optional<Value> exact_root(const Value& square);   // Nor is this one.
std::strong_ordering compare(const Value& a, const Value& b);
bool is_odd(const Value& a);

double to_real(const Value& a);
// `a / b`, also where both are too large for a float.
double ratio(const Value& a, const Value& b);
Value from_real(double whole);  // It is finite and has no fraction.

Value parse(std::string_view decimal);
std::string to_text(const Value& a);
// Of its magnitude, in a base that is a power of two, the most significant first.
std::vector<std::uint8_t> binary_digits(const Value& a, unsigned bits_in_a_digit);
Value from_binary_digits(std::span<const std::uint8_t> digits, unsigned bits_in_a_digit);
std::size_t bit_length(const Value& a);
// The last machine word of its magnitude.
std::uint64_t low_bits(const Value& a);

}  // namespace funarg::integers
