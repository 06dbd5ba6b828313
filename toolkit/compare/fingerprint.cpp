#include "toolkit/compare/fingerprint.hpp"

#include <algorithm>
#include <cstring>
#include <functional>

#include "runtime/integers.hpp"
#include "runtime/objects.hpp"
#include "runtime/primitive.hpp"
#include "toolkit/generate/random.hpp"

namespace funarg {
namespace {

std::uint64_t bits_of(double real) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &real, sizeof bits);
  return bits;
}

std::uint64_t of_text(std::string_view text, std::size_t enough) {
  return mix_hashes(text.size(), std::hash<std::string_view>()(text.substr(0, enough)));
}

constexpr std::size_t bytes_in_a_part = 16;

}  // namespace

// Breadth first, so that a vector which holds itself hides none of its other items.
std::uint64_t Fingerprints::of(const Value& value) const {
  constexpr std::size_t always_allowed = 24;
  const std::size_t most_parts = always_allowed + allowance_ / 4;
  std::uint64_t fingerprint = 0;
  std::size_t parts = 0;
  waiting_.assign(1, &value);
  for (std::size_t i = 0; i < waiting_.size(); ++i) {
    const Value& part = *waiting_[i];
    const std::size_t parts_left = most_parts - std::min(most_parts, parts + waiting_.size());
    // A copy of a cycle's first vector has the same items, but is not in the cycle, and prints so.
    const bool closes_cycle = i > 0 && part.is_identical(value);
    fingerprint = mix_hashes(fingerprint, closes_cycle ? 0 : of_one_part(part, parts_left));
    if (part.as<String>())
      parts += std::min(parts_left, part.as<String>()->text.size() / bytes_in_a_part);
  }
  parts += waiting_.size();
  allowance_ -= std::min(allowance_, parts - std::min(parts, always_allowed));
  return fingerprint;
}

std::uint64_t Fingerprints::of_one_part(const Value& value, std::size_t parts_left) const {
  std::uint64_t content = 0;
  switch (value.type()) {
    case Value::Type::nil:
    case Value::Type::unspecified:
    case Value::Type::cell: break;
    case Value::Type::character: content = value.as_character(); break;
    case Value::Type::fraction:
      content = mix_hashes(of_one_part(value.as<Fraction>()->numerator, 0),
                           of_one_part(value.as<Fraction>()->denominator, 0));
      break;
    case Value::Type::boolean: content = value.is_true() ? 1 : 0; break;
    case Value::Type::integer: content = static_cast<std::uint64_t>(value.as_integer()); break;
    case Value::Type::big_integer:
      content = mix_hashes(integers::low_bits(value), integers::bit_length(value));
      break;
    case Value::Type::real: content = bits_of(value.as_real()); break;
    case Value::Type::symbol: content = value.as_symbol().index(); break;
    case Value::Type::primitive: content = of_text(value.as_primitive().name, any_number); break;
    case Value::Type::string:
      content = of_text(value.as<String>()->text, (parts_left + 1) * bytes_in_a_part);
      break;
    case Value::Type::function: content = functions_.at(value.as_object()); break;
    case Value::Type::pair:
      if (parts_left > 0)
        waiting_.insert(waiting_.end(), {&value.as<Pair>()->first, &value.as<Pair>()->rest});
      break;
    case Value::Type::vector:
      content = value.as<Vector>()->items.size();
      for (std::size_t i = 0; i < content && i < parts_left; ++i)
        waiting_.push_back(&value.as<Vector>()->items[i]);
      break;
  }
  return mix_hashes(static_cast<std::uint64_t>(value.type()), content);
}

}  // namespace funarg
