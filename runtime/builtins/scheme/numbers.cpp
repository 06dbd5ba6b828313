// Scheme's numbers. Where Guile and Racket differ on what is exact, the dialect decides.
#include "runtime/numbers.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "runtime/builtins/scheme/tables.hpp"
#include "runtime/integers.hpp"
#include "runtime/number_text.hpp"
#include "runtime/run_state.hpp"
#include "syntax/scheme/atoms.hpp"
#include "syntax/scheme/lacking.hpp"

namespace funarg::scheme {
namespace {

using numbers::sign;
using Binary = Value (*)(const Value&, const Value&);

Value exact(std::int64_t number) { return Value::integer(number); }
bool is_exactly(const Value& value, std::int64_t number) {
  return value.is_identical(exact(number));
}
Value inexact(const Value& number) { return Value::real(numbers::to_real(number)); }
Value negated(const Value& number) { return numbers::multiply(exact(-1), number); }

bool is_whole(const Value& value) {
  return value.is_integer() || (value.is(Value::Type::real) && std::isfinite(value.as_real()) &&
                                value.as_real() == std::floor(value.as_real()));
}

bool is_rational(const Value& value) {
  return value.is_exact() || (value.is_number() && std::isfinite(value.as_real()));
}

Value exact_at(In in, std::size_t i) {
  const Value& number = in.checked(i, is_rational(in.number(i)), "a finite number");
  return number.is_exact() ? number : numbers::to_exact(number.as_real());
}

Value whole_at(In in, std::size_t i) {
  return in.checked(i, is_whole(in[i]), "an integer").is_integer() ? in[i] : exact_at(in, i);
}

// A result is inexact if any argument is.
Value as_exact_as(In in, const Value& result) {
  for (const Value& argument : in) {
    if (!argument.is_exact()) return inexact(result);
  }
  return result;
}

Error complex_result() { return lacking("the result is a complex number, and those are"); }

Value sum(const Value& a, const Value& b) {
  if (!Dialect::current.is_racket()) return numbers::add(a, b);
  return is_exactly(a, 0) ? b : is_exactly(b, 0) ? a : numbers::add(a, b);
}

Value difference(const Value& a, const Value& b) {
  return is_exactly(a, 0) ? negated(b) : numbers::subtract(a, b);
}

// Beside a float, Guile takes a number such as 200! for an infinity, and Racket at its value.
numbers::Scaled as_inexact_operand(const Value& number) {
  return Dialect::current.is_racket() ? numbers::to_scaled_real(number)
                                      : numbers::Scaled{numbers::to_real(number), 0};
}

Value product(const Value& a, const Value& b) {
  if (Dialect::current.is_racket() && (is_exactly(a, 0) || is_exactly(b, 0))) return exact(0);
  if (a.is_exact() == b.is_exact()) return numbers::multiply(a, b);
  const numbers::Scaled x = as_inexact_operand(a);
  const numbers::Scaled y = as_inexact_operand(b);
  return Value::real(std::ldexp(x.fraction * y.fraction, x.exponent + y.exponent));
}

// Only an exact zero is an error. The other gives an infinity.
Value fraction_of(const Value& a, const Value& b) {
  if (b.is_exact()) numbers::check_divisor(b);
  if (a.is_exact() && b.is_exact()) return numbers::ratio(a, b);
  if (Dialect::current.is_racket() && is_exactly(a, 0)) return a;
  const numbers::Scaled x = as_inexact_operand(a);
  const numbers::Scaled y = as_inexact_operand(b);
  return Value::real(std::ldexp(x.fraction / y.fraction, x.exponent - y.exponent));
}

template <Binary operation, int unit>
Value folded(In in) {
  if (in.empty()) return exact(unit);
  const bool inverts = operation == difference || operation == fraction_of;
  if (in.size() == 1) return inverts ? operation(exact(unit), in.number(0)) : in.number(0);
  const Value& first = in.number(0);
  Value result = operation(first, in.number(1));
  for (std::size_t i = 2; i < in.size(); ++i) result = operation(result, in.number(i));
  return result;
}

Value all_the_same(In in) {
  bool all = in.number(0).is_number();
  for (std::size_t i = 1; i < in.size(); ++i)
    all = numbers::compare(in[i - 1], in.number(i)) == 0 && all;
  return Value::boolean(all);
}

template <bool (*is_better)(std::partial_ordering)>
Value best_of(In in) {
  const Value* best = &in.number(0);
  for (std::size_t i = 1; i < in.size(); ++i) {
    const auto order = numbers::compare(in.number(i), *best);
    if (is_better(order) ||
        (order == std::partial_ordering::unordered && numbers::compare(*best, *best) == 0))
      best = &in[i];
  }
  return as_exact_as(in, *best);
}

Value floor_quotient(const Value& a, const Value& b) {
  const bool rounds_up = sign(integers::remainder(a, b)) != 0 && (sign(a) < 0) != (sign(b) < 0);
  return integers::subtract(integers::quotient(a, b), exact(rounds_up ? 1 : 0));
}

Value floor_remainder(const Value& a, const Value& b) {
  return integers::subtract(a, integers::multiply(floor_quotient(a, b), b));
}

template <Binary operation>
Value whole_division(In in) {
  const Value dividend = whole_at(in, 0);
  const Value divisor = whole_at(in, 1);
  numbers::check_divisor(divisor);
  if (Dialect::current.is_racket() && is_exactly(in[0], 0)) return in[0];
  return as_exact_as(in, operation(dividend, divisor));
}

Value least_common_multiple(const Value& a, const Value& b) {
  if (sign(a) == 0 || sign(b) == 0) return exact(0);
  const Value multiple = integers::quotient(integers::multiply(a, b), integers::gcd(a, b));
  return sign(multiple) < 0 ? negated(multiple) : multiple;
}

template <Binary operation, int unit>
Value on_whole_numbers(In in) {
  Value result = exact(unit);
  for (std::size_t i = 0; i < in.size(); ++i) result = operation(result, whole_at(in, i));
  return as_exact_as(in, result);
}

Value exact_floor(const Value& a) {
  return floor_quotient(numbers::numerator(a), numbers::denominator(a));
}
Value exact_ceiling(const Value& a) { return negated(exact_floor(negated(a))); }
Value exact_truncation(const Value& a) { return sign(a) < 0 ? exact_ceiling(a) : exact_floor(a); }

// A half goes to the even neighbour.
Value exact_rounding(const Value& a) {
  const Value above = numbers::add(a, numbers::ratio(exact(1), exact(2)));
  return above.is_integer() && integers::is_odd(above) ? integers::subtract(above, exact(1))
                                                       : exact_floor(above);
}

template <Value (*on_exact)(const Value&), double (*on_real)(double)>
Value to_whole(In in) {
  return in.number(0).is_exact() ? on_exact(in[0]) : Value::real(on_real(in[0].as_real()));
}

std::optional<Value> exact_square_root(const Value& square) {
  if (!square.is_exact()) return std::nullopt;
  const auto top = integers::exact_root(numbers::numerator(square));
  const auto bottom = integers::exact_root(numbers::denominator(square));
  return top && bottom ? std::optional(numbers::ratio(*top, *bottom)) : std::nullopt;
}

Value root_of(const Value& square) {
  if (sign(square) < 0) throw complex_result();
  if (const std::optional<Value> root = exact_square_root(square)) return *root;
  const auto [fraction, exponent] = numbers::to_scaled_real(square);
  return Value::real(std::ldexp(std::sqrt(fraction), exponent / 2));
}

double natural_logarithm(const Value& number) {
  if (sign(number) < 0) throw complex_result();
  const auto [fraction, exponent] = numbers::to_scaled_real(number);
  return std::log(fraction) + exponent * std::numbers::ln2;
}

Value integer_root(In in) {
  const Value square = whole_at(in, 0);
  if (sign(square) < 0) throw complex_result();
  return as_exact_as(in, integers::floor_root(square));
}

// Guile multiplies where Racket calls `pow`, and the last digit shows it.
double by_squaring(double base, std::int64_t exponent) {
  if (exponent < 0) base = 1 / base;
  double result = 1;
  for (; exponent != 0; exponent /= 2, base *= base) {
    if (exponent % 2 != 0) result *= base;
  }
  return result;
}

Value raised_to(In in) {
  const Value& base = in.number(0);
  const Value& exponent = in.number(1);
  const bool is_racket = Dialect::current.is_racket();
  if (is_exactly(exponent, 0) && Dialect::current.has_r7rs_base && !base.is_exact() &&
      sign(base) == 0)
    return Value::real(1);
  if (is_exactly(exponent, 0) || (is_racket && is_exactly(base, 1))) return exact(1);
  if (base.is_exact() && exponent.is_integer()) {
    const Value count = sign(exponent) < 0 ? negated(exponent) : exponent;
    const Value top = integers::power(numbers::numerator(base), count);
    const Value power =
        base.is_integer() ? top
                          : numbers::ratio(top, integers::power(numbers::denominator(base), count));
    return sign(exponent) < 0 ? fraction_of(exact(1), power) : power;
  }
  if (!is_racket && exponent.is(Value::Type::integer))
    return Value::real(by_squaring(base.as_real(), exponent.as_integer()));
  if (is_racket && is_exactly(base, 0) && sign(exponent) > 0) return base;
  if (is_racket && exponent.is_exact() && is_exactly(numbers::add(exponent, exponent), 1))
    return root_of(base);
  if (sign(base) < 0 && is_rational(exponent) && !is_whole(exponent)) throw complex_result();
  if (sign(base) > 0 && as_inexact_operand(base).exponent != 0)
    return Value::real(std::exp(numbers::to_real(exponent) * natural_logarithm(base)));
  return Value::real(std::pow(numbers::to_real(base), numbers::to_real(exponent)));
}

// At one exact argument the result is exact too, though in Guile not that of `exp`.
template <double (*function)(double), int argument, int result, bool in_guile_too = true>
Value transcendental(In in) {
  if (is_exactly(in.number(0), argument) && (in_guile_too || Dialect::current.is_racket()))
    return exact(result);
  const double given = numbers::to_real(in[0]);
  if (std::isfinite(given) && std::isnan(function(given))) throw complex_result();
  return Value::real(function(given));
}

Value logarithm(In in) {
  if (is_exactly(in[0], 0)) numbers::check_divisor(in[0]);
  const bool is_exact = Dialect::current.is_racket() && is_exactly(in[0], 1);
  Value natural = is_exact ? exact(0) : Value::real(natural_logarithm(in.number(0)));
  if (in.size() == 1) return natural;
  return fraction_of(natural, Value::real(natural_logarithm(in.number(1))));
}

Value arc_tangent(In in) {
  if (in.size() == 1) return transcendental<std::atan, 0, 0>(in);
  const numbers::Scaled y = as_inexact_operand(in.number(0));
  const numbers::Scaled x = as_inexact_operand(in.number(1));
  if (Dialect::current.is_racket() && is_exactly(in[0], 0) && x.fraction > 0) return in[0];
  return Value::real(std::atan2(std::ldexp(y.fraction, y.exponent - x.exponent), x.fraction));
}

// SplitMix64, from the same seed in every run.
std::uint64_t random_bits() {
  std::uint64_t bits = ++RunState::current().random_numbers * 0x9E3779B97F4A7C15U;
  bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
  bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
  return bits ^ (bits >> 31U);
}

// (random), (random end), (random start end)
Value random_number(In in) {
  if (in.empty() || in.back().is(Value::Type::real)) {
    const double end =
        in.size() == 1 ? in.checked(0, sign(in[0]) > 0, "a positive number").as_real() : 1;
    return Value::real(end * std::ldexp(static_cast<double>(random_bits() >> 11U), -53));
  }
  const Value start = in.size() > 1 ? in.integer(0) : exact(0);
  const Value range = integers::subtract(in.integer(in.size() - 1), start);
  if (!(sign(range) > 0)) in.reject(in.size() - 1, "a positive number");
  constexpr std::size_t bits_at_once = 32;
  Value drawn = exact(0);
  for (std::size_t bits = 0; bits < integers::bit_length(range) + bits_at_once;
       bits += bits_at_once) {
    drawn = integers::add(integers::multiply(drawn, exact(std::int64_t{1} << bits_at_once)),
                          exact(static_cast<std::int64_t>(random_bits() >> bits_at_once)));
  }
  return integers::add(start, integers::remainder(drawn, range));
}

Value seed_random_numbers(In in) {
  RunState::current().random_numbers = in.empty() ? 0 : integers::low_bits(in.integer(0));
  return Value::no_value();
}

Value read_clock(In /*in*/) { return exact(++RunState::current().time); }

int radix_in(In in) {
  if (in.size() == 1) return 10;
  const std::size_t radix = size_at(in, 1);
  if (radix != 2 && radix != 8 && radix != 10 && radix != 16)
    throw lacking("a base other than 2, 8, 10 and 16 is");
  return static_cast<int>(radix);
}

Value number_to_string(In in) {
  const Value& number = in.number(0);
  if (radix_in(in) != 10 && !number.is_exact())
    throw lacking("an inexact number in another base than 10 is");
  return make_string(number_text(number, radix_in(in)));
}

Value string_to_number(In in) {
  const std::string_view text = in.string(0);
  if (is_complex(text)) throw complex_result();
  return parse_number(text, radix_in(in)).value_or(Value::boolean(false));
}

template <int amount>
Value moved_by(In in) {
  return numbers::add(in.number(0), exact(amount));
}
Value squared(In in) { return product(in.number(0), in[0]); }
// A zero and a NaN stay as they are.
Value signum(In in) {
  const auto side = sign(in.number(0));
  return side < 0 || side > 0 ? as_exact_as(in, exact(side < 0 ? -1 : 1)) : in[0];
}
template <bool odd>
Value is_of_parity(In in) {
  return Value::boolean(integers::is_odd(whole_at(in, 0)) == odd);
}
Value to_inexact(In in) { return inexact(in.number(0)); }
Value made_exact(In in) { return exact_at(in, 0); }
Value is_natural(In in) { return Value::boolean(in[0].is_integer() && sign(in[0]) >= 0); }

constexpr auto uses_state = Primitive::Effect::uses_state;

constexpr auto numbers_table = std::to_array<Primitive>({
    {"+", 0, any_number, folded<sum, 0>, pure, Shortcut::add},
    {"-", 1, any_number, folded<difference, 0>, pure, Shortcut::subtract},
    {"*", 0, any_number, folded<product, 1>, pure, Shortcut::multiply},
    {"/", 1, any_number, folded<fraction_of, 1>, pure, Shortcut::divide},
    predicate({"=", 1, any_number, all_the_same, pure, Shortcut::equal}),
    {"min", 1, any_number, best_of<std::is_lt>, pure, Shortcut::minimum},
    {"max", 1, any_number, best_of<std::is_gt>, pure, Shortcut::maximum},
    {"quotient", 2, 2, whole_division<integers::quotient>, pure, Shortcut::quotient},
    {"remainder", 2, 2, whole_division<integers::remainder>, pure, Shortcut::remainder},
    {"modulo", 2, 2, whole_division<floor_remainder>, pure, Shortcut::modulo},
    {"truncate-quotient", 2, 2, whole_division<integers::quotient>},
    {"truncate-remainder", 2, 2, whole_division<integers::remainder>},
    {"floor-quotient", 2, 2, whole_division<floor_quotient>},
    {"floor-remainder", 2, 2, whole_division<floor_remainder>},
    {"gcd", 0, any_number, on_whole_numbers<integers::gcd, 0>},
    {"lcm", 0, any_number, on_whole_numbers<least_common_multiple, 1>},
    {"numerator", 1, 1, [](In in) { return as_exact_as(in, numbers::numerator(exact_at(in, 0))); }},
    {"denominator", 1, 1,
     [](In in) { return as_exact_as(in, numbers::denominator(exact_at(in, 0))); }},
    {"floor", 1, 1, to_whole<exact_floor, std::floor>},
    {"ceiling", 1, 1, to_whole<exact_ceiling, std::ceil>},
    {"truncate", 1, 1, to_whole<exact_truncation, std::trunc>},
    {"round", 1, 1, to_whole<exact_rounding, std::nearbyint>},
    {"exact-floor", 1, 1, [](In in) { return exact_floor(exact_at(in, 0)); }},
    {"exact-ceiling", 1, 1, [](In in) { return exact_ceiling(exact_at(in, 0)); }},
    {"exact-round", 1, 1, [](In in) { return exact_rounding(exact_at(in, 0)); }},
    {"sqrt", 1, 1, [](In in) { return root_of(in.number(0)); }, pure, Shortcut::square_root},
    {"integer-sqrt", 1, 1, integer_root},
    {"expt", 2, 2, raised_to},
    {"exp", 1, 1, transcendental<std::exp, 0, 1, false>},
    {"log", 1, 2, logarithm},
    {"sin", 1, 1, transcendental<std::sin, 0, 0>},
    {"cos", 1, 1, transcendental<std::cos, 0, 1>},
    {"tan", 1, 1, transcendental<std::tan, 0, 0>},
    {"asin", 1, 1, transcendental<std::asin, 0, 0>},
    {"acos", 1, 1, transcendental<std::acos, 1, 0>},
    {"sinh", 1, 1, transcendental<std::sinh, 0, 0>},
    {"cosh", 1, 1, transcendental<std::cosh, 0, 1>},
    {"tanh", 1, 1, transcendental<std::tanh, 0, 0>},
    {"atan", 1, 2, arc_tangent},
    {"exact", 1, 1, made_exact},
    {"inexact->exact", 1, 1, made_exact},
    {"inexact", 1, 1, to_inexact},
    {"1+", 1, 1, moved_by<1>, pure, Shortcut::increment},
    {"inc", 1, 1, moved_by<1>, pure, Shortcut::increment},
    {"1-", 1, 1, moved_by<-1>, pure, Shortcut::decrement},
    {"-1+", 1, 1, moved_by<-1>, pure, Shortcut::decrement},
    {"dec", 1, 1, moved_by<-1>, pure, Shortcut::decrement},
    {"square", 1, 1, squared, pure, Shortcut::square},
    {"sqr", 1, 1, squared, pure, Shortcut::square},
    {"cube", 1, 1, [](In in) { return product(squared(in), in[0]); }},
    {"sgn", 1, 1, signum},
    shallow_predicate({"even?", 1, 1, is_of_parity<false>, pure, Shortcut::is_even}),
    shallow_predicate({"odd?", 1, 1, is_of_parity<true>, pure, Shortcut::is_odd}),
    shallow_predicate({"integer?", 1, 1, [](In in) { return Value::boolean(is_whole(in[0])); }}),
    shallow_predicate({"rational?", 1, 1, [](In in) { return Value::boolean(is_rational(in[0])); }}),
    shallow_predicate({"complex?", 1, 1, [](In in) { return Value::boolean(in[0].is_number()); }}),
    shallow_predicate({"exact?", 1, 1, [](In in) { return Value::boolean(in.number(0).is_exact()); }}),
    shallow_predicate({"inexact?", 1, 1, [](In in) { return Value::boolean(!in.number(0).is_exact()); }}),
    shallow_predicate({"exact-integer?", 1, 1, [](In in) { return Value::boolean(in[0].is_integer()); }}),
    shallow_predicate({"exact-rational?", 1, 1, [](In in) { return Value::boolean(in[0].is_exact()); }}),
    shallow_predicate({"exact-nonnegative-integer?", 1, 1, is_natural}),
    shallow_predicate({"natural?", 1, 1, is_natural}),
    shallow_predicate({"finite?", 1, 1, [](In in) { return Value::boolean(is_rational(in.number(0))); }}),
    shallow_predicate({"infinite?", 1, 1,
     [](In in) { return Value::boolean(!in.number(0).is_exact() && std::isinf(in[0].as_real())); }}),
    shallow_predicate({"nan?", 1, 1,
     [](In in) { return Value::boolean(numbers::compare(in.number(0), in[0]) != 0); }}),
    {"number->string", 1, 2, number_to_string},
    {"string->number", 1, 2, string_to_number},
    {"random", 0, 2, random_number, uses_state},
    {"random-seed", 0, 1, seed_random_numbers, uses_state},
    // Both halves of a `check-random` begin with this.
    always_needed(internal({"random-seed", 0, 0, seed_random_numbers, uses_state})),
    {"runtime", 0, 0, read_clock, uses_state},
    {"real-time", 0, 0, read_clock, uses_state},
    {"current-time", 0, 0, read_clock, uses_state},
    {"current-seconds", 0, 0, read_clock, uses_state},
    {"current-milliseconds", 0, 0, read_clock, uses_state},
    {"current-inexact-milliseconds", 0, 0, [](In in) { return inexact(read_clock(in)); },
     uses_state},
    {"real-time-clock", 0, 0, read_clock, uses_state},
    {"get-internal-run-time", 0, 0, read_clock, uses_state},
    {"get-internal-real-time", 0, 0, read_clock, uses_state},
});

}  // namespace

std::size_t size_at(In in, std::size_t i) {
  const bool fits = in[i].is(Value::Type::integer) && in[i].as_integer() >= 0;
  const std::int64_t size =
      in.checked(i, fits, "an exact integer that is not negative").as_integer();
  return static_cast<std::size_t>(
      std::min<std::uint64_t>(static_cast<std::uint64_t>(size), any_number / 2));
}

Primitives number_primitives() { return numbers_table; }

}  // namespace funarg::scheme
