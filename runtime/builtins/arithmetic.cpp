// The builtins for arithmetic and for ordering.
#include <array>
#include <cmath>

#include "runtime/integers.hpp"
#include "runtime/numbers.hpp"
#include "runtime/primitive.hpp"

namespace funarg {
namespace {

using Operation = Value (*)(const Value&, const Value&);
using Test = bool (*)(std::partial_ordering);

// (op a b c) is (op (op a b) c), and (op a) is (op unit a).
template <Operation operation, int unit>
Value fold(const Arguments& in) {
  if (in.empty()) return Value::integer(unit);
  if (in.size() == 1) return operation(Value::integer(unit), in.number(0));
  const Value& first = in.number(0);
  Value result = operation(first, in.number(1));
  for (std::size_t i = 2; i < in.size(); ++i) result = operation(result, in.number(i));
  return result;
}

Value plus(const Arguments& in) {
  return !in.empty() && in[0].as<String>() ? join_strings(in) : fold<numbers::add, 0>(in);
}

// Negating is not subtracting from zero, which would lose the sign of 0.0.
Value minus(const Arguments& in) {
  return in.size() == 1 ? numbers::multiply(Value::integer(-1), in.number(0))
                        : fold<numbers::subtract, 0>(in);
}

template <Test holds>
Value in_order(const Arguments& in) {
  bool all = true;
  const Value* previous = &in.number(0);
  for (std::size_t i = 1; i < in.size(); previous = &in[i++]) {
    if (!holds(numbers::compare(*previous, in.number(i)))) all = false;
  }
  return Value::boolean(all);
}

template <Test is_better>
Value extreme(const Arguments& in) {
  const Value* best = &in.number(0);
  for (std::size_t i = 1; i < in.size(); ++i) {
    if (is_better(numbers::compare(in.number(i), *best))) best = &in[i];
  }
  return *best;
}

template <Operation operation>
Value integer_division(const Arguments& in) {
  const Value& dividend = in.integer(0);
  numbers::check_divisor(in.integer(1));
  return operation(dividend, in[1]);
}

// The remainder that has the sign of the divisor.
Value modulo(const Value& a, const Value& b) {
  const Value rest = integers::remainder(a, b);
  const auto sign = numbers::sign(rest);
  return sign == 0 || sign == numbers::sign(b) ? rest : integers::add(rest, b);
}

Value magnitude(const Value& number) {
  if (!number.is_exact()) return Value::real(std::fabs(number.as_real()));
  return std::is_lt(numbers::sign(number)) ? numbers::subtract(Value::integer(0), number) : number;
}

Value greatest_common_divisor(const Arguments& in) {
  Value a = Value::integer(0);
  for (std::size_t i = 0; i < in.size(); ++i) {
    for (Value b = in.integer(i); numbers::sign(b) != 0;) {
      a = std::exchange(b, integers::remainder(a, b));
    }
  }
  return magnitude(a);
}

Value power(const Arguments& in) {
  const Value& base = in.number(0);
  return numbers::power(base, in.number(1));
}

Value square_root(const Arguments& in) {
  const Value& square =
      in.checked(0, !std::is_lt(numbers::sign(in.number(0))), "a number that is not negative");
  if (square.is_integer()) {
    if (const auto root = integers::exact_root(square)) return *root;
  }
  return Value::real(std::sqrt(numbers::to_real(square)));
}

// An integer is whole already.
template <double (*round)(double)>
Value rounded(const Arguments& in) {
  return in.number(0).is_integer() ? in[0] : Value::real(round(in[0].as_real()));
}

template <double (*function)(double)>
Value on_real(const Arguments& in) {
  return Value::real(function(numbers::to_real(in.number(0))));
}

double unchanged(double number) { return number; }

Value to_exact(const Arguments& in) {
  if (in.number(0).is_integer()) return in[0];
  const double real = in[0].as_real();
  if (!std::isfinite(real) || real != std::floor(real)) in.reject(0, "a whole number");
  return integers::from_real(real);
}

template <Test holds>
Value has_sign(const Arguments& in) {
  return Value::boolean(holds(numbers::sign(in.number(0))));
}

template <bool odd>
Value has_parity(const Arguments& in) {
  return Value::boolean(integers::is_odd(in.integer(0)) == odd);
}

template <int amount>
Value shifted(const Arguments& in) {
  return numbers::add(in.number(0), Value::integer(amount));
}

constexpr auto number_table = std::to_array<Primitive>({
    {"+", 0, any_number, plus, pure, Shortcut::add},
    {"-", 1, any_number, minus, pure, Shortcut::subtract},
    {"*", 0, any_number, fold<numbers::multiply, 1>, pure, Shortcut::multiply},
    {"/", 1, any_number, fold<numbers::divide, 1>, pure, Shortcut::divide},
    {"quotient", 2, 2, integer_division<integers::quotient>, pure, Shortcut::quotient},
    {"remainder", 2, 2, integer_division<integers::remainder>, pure, Shortcut::remainder},
    {"modulo", 2, 2, integer_division<modulo>, pure, Shortcut::modulo},
    {"gcd", 0, any_number, greatest_common_divisor},
    {"abs", 1, 1, [](const Arguments& in) { return magnitude(in.number(0)); }, pure,
     Shortcut::absolute},
    {"min", 1, any_number, extreme<std::is_lt>, pure, Shortcut::minimum},
    {"max", 1, any_number, extreme<std::is_gt>, pure, Shortcut::maximum},
    {"expt", 2, 2, power},
    {"sqrt", 1, 1, square_root, pure, Shortcut::square_root},
    {"add1", 1, 1, shifted<1>, pure, Shortcut::increment},
    {"sub1", 1, 1, shifted<-1>, pure, Shortcut::decrement},
    {"floor", 1, 1, rounded<std::floor>},
    {"ceiling", 1, 1, rounded<std::ceil>},
    {"truncate", 1, 1, rounded<std::trunc>},
    {"round", 1, 1, rounded<std::nearbyint>},
    {"exp", 1, 1, on_real<std::exp>},
    {"log", 1, 1, on_real<std::log>},
    {"sin", 1, 1, on_real<std::sin>},
    {"cos", 1, 1, on_real<std::cos>},
    {"atan", 1, 1, on_real<std::atan>},
    {"exact->inexact", 1, 1, on_real<unchanged>},
    {"inexact->exact", 1, 1, to_exact},
    predicate({"<", 1, any_number, in_order<std::is_lt>, pure, Shortcut::less}),
    predicate({">", 1, any_number, in_order<std::is_gt>, pure, Shortcut::greater}),
    predicate({"<=", 1, any_number, in_order<std::is_lteq>, pure, Shortcut::less_or_equal}),
    predicate({">=", 1, any_number, in_order<std::is_gteq>, pure, Shortcut::greater_or_equal}),
    shallow_predicate({"zero?", 1, 1, has_sign<numbers::is_equal>, pure, Shortcut::is_zero}),
    shallow_predicate({"positive?", 1, 1, has_sign<std::is_gt>, pure, Shortcut::is_positive}),
    shallow_predicate({"negative?", 1, 1, has_sign<std::is_lt>, pure, Shortcut::is_negative}),
    shallow_predicate({"even?", 1, 1, has_parity<false>, pure, Shortcut::is_even}),
    shallow_predicate({"odd?", 1, 1, has_parity<true>, pure, Shortcut::is_odd}),
});

}  // namespace

std::span<const Primitive> number_primitives() { return number_table; }

}  // namespace funarg
