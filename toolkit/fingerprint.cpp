#include "toolkit/fingerprint.hpp"

#include <bit>
#include <functional>

#include "runtime/integers.hpp"
#include "runtime/objects.hpp"
#include "runtime/primitive.hpp"
#include "toolkit/dice.hpp"

namespace funarg {
namespace {

std::uint64_t mix(std::uint64_t a, std::uint64_t b) { return Dice(Dice(a).next() + b).next(); }

std::uint64_t of_text(std::string_view text) {
  constexpr std::size_t enough = 64;
  return mix(text.size(), std::hash<std::string_view>()(text.substr(0, enough)));
}

}  // namespace

std::uint64_t Fingerprints::of(const Value& value) const {
  int parts_left = 24;
  return of(value, parts_left);
}

std::uint64_t Fingerprints::of(const Value& value, int& parts_left) const {
  if (--parts_left < 0) return 0;
  std::uint64_t content = 0;
  switch (value.type()) {
    case Value::Type::nil:
    case Value::Type::cell: break;
    case Value::Type::boolean: content = value.is_true() ? 1 : 0; break;
    case Value::Type::integer: content = static_cast<std::uint64_t>(value.as_integer()); break;
    case Value::Type::big_integer: content = integers::low_bits(value); break;
    case Value::Type::real: content = std::bit_cast<std::uint64_t>(value.as_real()); break;
    case Value::Type::symbol: content = value.as_symbol().index(); break;
    case Value::Type::primitive: content = of_text(value.as_primitive().name); break;
    case Value::Type::string: content = of_text(value.as<String>()->text); break;
    case Value::Type::function: content = functions_.at(value.as_object()); break;
    case Value::Type::pair:
      content = of(value.as<Pair>()->first, parts_left);
      content = mix(content, of(value.as<Pair>()->rest, parts_left));
      break;
    case Value::Type::vector:
      for (const Value& item : value.as<Vector>()->items) {
        if (parts_left <= 0) break;
        content = mix(content, of(item, parts_left));
      }
      break;
  }
  return mix(static_cast<std::uint64_t>(value.type()), content);
}

}  // namespace funarg
