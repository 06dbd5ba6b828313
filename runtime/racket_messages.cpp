#include "runtime/racket_messages.hpp"

#include <array>

#include <fmt/format.h>

#include "runtime/value_text.hpp"

namespace funarg::racket {

std::string about(std::string_view words, const Value& value) {
  constexpr std::size_t longest = 250;
  return Dialect::current.is_racket() ? std::string(words) + brief(value, longest) : "";
}

std::string contract_violation(std::string_view who, std::string_view expected,
                               const Value& given) {
  return about(fmt::format("{}: contract violation\n  expected: {}\n  given: ", who, expected),
               given);
}

std::string wrong_argument(const Primitive& callee, std::string_view wanted, const Value& given) {
  struct Contract {
    std::string_view functions;  // Each has a space on both sides.
    std::string_view expected;
  };
  constexpr auto contracts = std::to_array<Contract>({
      {" car cdr ", "pair?"},
      {" + - * / = add1 sub1 zero? sqrt expt number->string ", "number?"},
      {" < > <= >= min max abs positive? negative? ", "real?"},
      {" first rest ", "(and/c list? (not/c empty?))"},
      {" length reverse append ", "list?"},
      {" string-append string-length string->symbol string=? ", "string?"},
      {" symbol->string ", "symbol?"},
  });
  if (callee.is_of_structure)
    return contract_violation(callee.name, callee.field.record->name + "?", given);
  if (wanted == "a vector") return contract_violation(callee.name, "vector?", given);
  for (const auto& [functions, expected] : contracts) {
    if (functions.find(fmt::format(" {} ", callee.name)) != std::string_view::npos)
      return contract_violation(callee.name, expected, given);
  }
  return "";
}

std::string out_of_range(std::string_view who, const Value& vector, const Value& index,
                         std::size_t size) {
  if (!vector.as<Vector>() || size == 0 || size != vector.as<Vector>()->items.size()) return "";
  return about(
      fmt::format("{}: index is out of range\n  index: {}\n  valid range: [0, {}]\n  vector: ", who,
                  brief(index), size - 1),
      vector);
}

}  // namespace funarg::racket
