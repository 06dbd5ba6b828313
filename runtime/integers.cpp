// The only file that knows Boost.Multiprecision, which is slow to compile.
#include "runtime/integers.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include <boost/multiprecision/cpp_int.hpp>

#include "runtime/limits.hpp"

namespace funarg::integers {
namespace {

namespace mp = boost::multiprecision;
using Big = mp::number<
    mp::cpp_int_backend<0, 0, mp::signed_magnitude, mp::unchecked, Metered<mp::limb_type>>,
    mp::et_off>;

struct BigInteger : SingleValue {
  static constexpr Value::Type type = Value::Type::big_integer;

  explicit BigInteger(Big number) : number(std::move(number)) {}

  const Big number;
};

// Either kind of integer as a `Big`, without copying one that is big already.
class Operand {
 public:
  explicit Operand(const Value& value)
      : big_(value.as<BigInteger>()), small_(big_ ? 0 : value.as_integer()) {}
  const Big& operator*() const { return big_ ? big_->number : small_; }

 private:
  const BigInteger* big_;
  Big small_;
};

Value from_big(Big number) {
  using Range = std::numeric_limits<std::int64_t>;
  if (number >= Range::min() && number <= Range::max()) {
    return Value::integer(number.convert_to<std::int64_t>());
  }
  return make_value<BigInteger>(std::move(number));
}

double words(const Big& number) { return static_cast<double>(number.backend().size()); }

// Accounts for an operation before it starts, since nothing can stop it halfway.
void spend(double cost, double operand_words) {
  constexpr double huge = 2048;
  constexpr double words_per_item = 8;
  if (operand_words > huge) Budget::spend_arithmetic(cost);
  Budget::spend_work(static_cast<std::size_t>(std::min(cost / words_per_item, 1e15)));
}

void spend_on_sum(const Big& a, const Big& b) {
  const double longer = std::max(words(a), words(b));
  spend(longer, longer);
}

Big product(const Big& a, const Big& b) {
  const double shorter = std::min(words(a), words(b));
  const double longer = std::max(words(a), words(b));
  // Long multiplication while one factor is short, and Karatsuba's method after that.
  spend(longer * std::min(shorter, 8 * std::pow(shorter, 0.585)), longer);
  return a * b;
}

struct Division {
  Big quotient;
  Big remainder;
};

Division divide(const Big& a, const Big& b) {
  spend(2 * words(b) * std::max(words(a) - words(b), 1.0), words(a));
  Division result;
  mp::divide_qr(a, b, result.quotient, result.remainder);
  return result;
}

Big raised(Big base, std::uint64_t exponent) {
  Big result = 1;
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) result = product(result, base);
    if (exponent > 1) base = product(base, base);
  }
  return result;
}

// Converting by halves is far quicker than digit by digit, on long numbers.
Big from_digits(std::string_view digits) {
  if (digits.size() <= std::numeric_limits<std::int64_t>::digits10) {
    return std::stoll(std::string(digits));
  }
  const std::size_t low = digits.size() / 2;
  return product(from_digits(digits.substr(0, digits.size() - low)), raised(10, low)) +
         from_digits(digits.substr(digits.size() - low));
}

void append_digits(const Big& number, std::size_t at_least, std::string& text) {
  constexpr double short_enough = 32;
  if (words(number) <= short_enough) {
    const std::string digits = number.str();
    text.append(at_least - std::min(at_least, digits.size()), '0').append(digits);
    return;
  }
  const auto low = static_cast<std::size_t>(static_cast<double>(mp::msb(number)) * 0.15);
  const Division halves = divide(number, raised(10, low));
  append_digits(halves.quotient, at_least - std::min(at_least, low), text);
  append_digits(halves.remainder, low, text);
}

long bits(const Big& number) {
  return number == 0 ? 0 : static_cast<long>(mp::msb(mp::abs(number))) + 1;
}

bool both_small(const Value& a, const Value& b) {
  return a.is(Value::Type::integer) && b.is(Value::Type::integer);
}

// Dividing the most negative small integer by -1 would overflow.
bool divides_small(const Value& a, const Value& b) {
  return both_small(a, b) && b.as_integer() != -1;
}

}  // namespace

Value add(const Value& a, const Value& b) {
  std::int64_t sum = 0;
  if (both_small(a, b) && !__builtin_add_overflow(a.as_integer(), b.as_integer(), &sum)) {
    return Value::integer(sum);
  }
  spend_on_sum(*Operand(a), *Operand(b));
  return from_big(*Operand(a) + *Operand(b));
}

Value subtract(const Value& a, const Value& b) {
  std::int64_t difference = 0;
  if (both_small(a, b) && !__builtin_sub_overflow(a.as_integer(), b.as_integer(), &difference)) {
    return Value::integer(difference);
  }
  spend_on_sum(*Operand(a), *Operand(b));
  return from_big(*Operand(a) - *Operand(b));
}

Value multiply(const Value& a, const Value& b) {
  std::int64_t result = 0;
  if (both_small(a, b) && !__builtin_mul_overflow(a.as_integer(), b.as_integer(), &result)) {
    return Value::integer(result);
  }
  return from_big(product(*Operand(a), *Operand(b)));
}

Value quotient(const Value& a, const Value& b) {
  if (divides_small(a, b)) return Value::integer(a.as_integer() / b.as_integer());
  return from_big(divide(*Operand(a), *Operand(b)).quotient);
}

Value remainder(const Value& a, const Value& b) {
  if (divides_small(a, b)) return Value::integer(a.as_integer() % b.as_integer());
  return from_big(divide(*Operand(a), *Operand(b)).remainder);
}

Value power(const Value& base, const Value& exponent) {
  // Only 0, 1 and -1 survive a big exponent, and they care for nothing but its parity.
  const std::uint64_t count = exponent.is(Value::Type::integer)
                                  ? static_cast<std::uint64_t>(exponent.as_integer())
                                  : (std::uint64_t{1} << 63U) + (is_odd(exponent) ? 1 : 0);
  return from_big(raised(*Operand(base), count));
}

Value gcd(const Value& a, const Value& b) {
  constexpr std::int64_t lowest = std::numeric_limits<std::int64_t>::min();
  if (both_small(a, b) && a.as_integer() != lowest && b.as_integer() != lowest)
    return Value::integer(std::gcd(a.as_integer(), b.as_integer()));
  // Boost's method takes a step for each bit of the longer one, however short the other is.
  const auto is_much_longer = [](const Value& x, const Value& y) {
    return *Operand(y) != 0 && words(*Operand(x)) > words(*Operand(y)) + 1;
  };
  if (is_much_longer(a, b)) return gcd(b, remainder(a, b));
  if (is_much_longer(b, a)) return gcd(a, remainder(b, a));
  // It takes quadratic time, so a fraction that grows for ever counts as huge long before an
  // integer.
  constexpr double slowdown = 32;
  const double longer = std::max(words(*Operand(a)), words(*Operand(b)));
  spend(slowdown * words(*Operand(a)) * words(*Operand(b)), slowdown * longer);
  return from_big(mp::gcd(*Operand(a), *Operand(b)));
}

// Newton's method, from above.
Value floor_root(const Value& square) {
  const Operand number(square);
  if (*number == 0) return square;
  Big root = Big(1) << ((bits(*number) + 1) / 2);
  for (Big next; (next = (root + divide(*number, root).quotient) / 2) < root;) root = next;
  return from_big(root);
}

std::optional<Value> exact_root(const Value& square) {
  const Value root = floor_root(square);
  return compare(multiply(root, root), square) == 0 ? std::optional(root) : std::nullopt;
}

std::strong_ordering compare(const Value& a, const Value& b) {
  if (both_small(a, b)) return a.as_integer() <=> b.as_integer();
  return (*Operand(a)).compare(*Operand(b)) <=> 0;
}

std::uint64_t low_bits(const Value& a) { return (*Operand(a)).backend().limbs()[0]; }

bool is_odd(const Value& a) { return low_bits(a) % 2 != 0; }

double to_real(const Value& a) {
  return a.is(Value::Type::integer) ? static_cast<double>(a.as_integer())
                                    : ratio(a, Value::integer(1));
}

double ratio(const Value& a, const Value& b) {
  constexpr std::int64_t exact_in_float = std::int64_t{1} << 53U;
  const auto is_exact = [](std::int64_t n) { return n > -exact_in_float && n < exact_in_float; };
  if (both_small(a, b) && is_exact(a.as_integer()) && is_exact(b.as_integer())) {
    return to_real(a) / to_real(b);
  }
  // Scale so that the quotient has about 62 bits, and keep in its last bit that more was cut off.
  // Converting that rounds just as the exact ratio would.
  const Big top = mp::abs(*Operand(a));
  const Big bottom = mp::abs(*Operand(b));
  const long shift = 62 - (bits(top) - bits(bottom));
  const Division scaled = shift > 0 ? divide(top << shift, bottom) : divide(top, bottom << -shift);
  const auto mantissa =
      scaled.quotient.convert_to<std::uint64_t>() | (scaled.remainder == 0 ? 0U : 1U);
  const double magnitude = std::scalbln(static_cast<double>(mantissa), -shift);
  return (*Operand(a) < 0) == (*Operand(b) < 0) ? magnitude : -magnitude;
}

Value from_real(double whole) { return from_big(Big(whole)); }

Value parse(std::string_view decimal) {
  const bool negative = decimal.starts_with('-');
  const Big magnitude = from_digits(decimal.substr(decimal.find_first_not_of("+-")));
  return from_big(negative ? -magnitude : magnitude);
}

std::string to_text(const Value& a) {
  const auto* big = a.as<BigInteger>();
  if (!big) return std::to_string(a.as_integer());
  std::string text = big->number < 0 ? "-" : "";
  append_digits(mp::abs(big->number), 0, text);
  return text;
}

std::vector<std::uint8_t> binary_digits(const Value& a, unsigned bits_in_a_digit) {
  spend_on_sum(*Operand(a), 0);
  Memory::require(2 * bit_length(a) / bits_in_a_digit);
  std::vector<std::uint8_t> digits;
  mp::export_bits(*Operand(a), std::back_inserter(digits), bits_in_a_digit);
  return digits;
}

Value from_binary_digits(std::span<const std::uint8_t> digits, unsigned bits_in_a_digit) {
  Big number;
  mp::import_bits(number, digits.begin(), digits.end(), bits_in_a_digit);
  return from_big(std::move(number));
}

std::size_t bit_length(const Value& a) { return static_cast<std::size_t>(bits(*Operand(a))); }

}  // namespace funarg::integers
