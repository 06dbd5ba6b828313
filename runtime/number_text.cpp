#include "runtime/number_text.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdlib>

#include <fmt/format.h>

#include "runtime/integers.hpp"
#include "runtime/numbers.hpp"
#include "runtime/objects.hpp"
#include "support/text.hpp"
#include "syntax/scheme/atoms.hpp"

namespace funarg {
namespace {

constexpr std::string_view all_digits = "0123456789abcdef";

// The `digits`, with a point after the first `whole` of them. That may lie outside them.
std::string with_point(const std::string& digits, long whole) {
  const long count = std::ssize(digits);
  if (whole <= 0) return "0." + std::string(static_cast<std::size_t>(-whole), '0') + digits;
  if (whole >= count)
    return digits + std::string(static_cast<std::size_t>(whole - count), '0') + ".0";
  return std::string(digits).insert(static_cast<std::size_t>(whole), ".");
}

// Guile and Racket each have their own idea of when an exponent is called for.
std::string scheme_real_text(double magnitude) {
  const std::string shortest = fmt::format("{}", magnitude);
  const std::size_t mark = std::min(shortest.find('e'), shortest.size());
  std::string digits = shortest.substr(0, mark);
  auto whole = static_cast<long>(std::min(digits.find('.'), digits.size()));
  if (mark < shortest.size()) whole += std::stol(shortest.substr(mark + 1));
  std::erase(digits, '.');
  const std::size_t zeros = digits.find_first_not_of('0');
  if (zeros == std::string::npos) return "0.0";
  digits = digits.substr(zeros, digits.find_last_not_of('0') + 1 - zeros);
  whole -= static_cast<long>(zeros);

  const bool is_racket = Dialect::current.is_racket();
  const bool is_large = whole > (is_racket ? 14 : 7) && whole - std::ssize(digits) > 3;
  if (!is_large && whole > (is_racket ? -4 : -3)) return with_point(digits, whole);
  if (!is_racket) return fmt::format("{}e{}", with_point(digits, 1), whole - 1);
  return fmt::format("{}e{:+}", digits.size() == 1 ? digits : with_point(digits, 1), whole - 1);
}

// The other bases are 2, 8 and 16.
unsigned bits_in_a_digit(int radix) {
  return static_cast<unsigned>(std::countr_zero(static_cast<unsigned>(radix)));
}

std::string integer_text(const Value& integer, int radix) {
  if (radix == 10) return integers::to_text(integer);
  std::string text = numbers::sign(integer) < 0 ? "-" : "";
  for (const std::uint8_t digit : integers::binary_digits(integer, bits_in_a_digit(radix)))
    text += all_digits[digit];
  Budget::spend_work(text.size() / 8);
  return text;
}

Value parse_integer(std::string_view text, int radix) {
  if (radix == 10) return integers::parse(text);
  Budget::spend_work(text.size() / 8);
  std::vector<std::uint8_t> digits;
  for (const char letter : text.substr(text.find_first_not_of("+-")))
    digits.push_back(static_cast<std::uint8_t>(all_digits.find(static_cast<char>(letter | ' '))));
  const Value magnitude = integers::from_binary_digits(digits, bits_in_a_digit(radix));
  return text[0] == '-' ? integers::subtract(Value::integer(0), magnitude) : magnitude;
}

Value exact_decimal(std::string_view text) {
  const std::size_t mark = std::min(text.find_first_of("eE"), text.size());
  std::string digits(text.substr(0, mark));
  const std::size_t point = std::min(digits.find('.'), digits.size() - 1);
  const Value places = Value::integer(static_cast<std::int64_t>(digits.size() - 1 - point));
  std::erase(digits, '.');
  const Value exponent =
      mark < text.size() ? integers::parse(text.substr(mark + 1)) : Value::integer(0);
  const Value ten = Value::integer(10);
  const Value shift = integers::subtract(exponent, places);
  if (numbers::sign(shift) >= 0)
    return integers::multiply(integers::parse(digits), integers::power(ten, shift));
  return numbers::ratio(integers::parse(digits),
                        integers::power(ten, integers::subtract(places, exponent)));
}

}  // namespace

std::string real_text(double number) {
  if (std::isnan(number)) return "+nan.0";
  if (std::isinf(number)) return number > 0 ? "+inf.0" : "-inf.0";
  if (Dialect::current.is_scheme())
    return (std::signbit(number) ? "-" : "") + scheme_real_text(std::fabs(number));
  const std::string text = fmt::format("{}", number);
  return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

std::string number_text(const Value& number, int radix) {
  if (number.is_integer()) return integer_text(number, radix);
  if (!number.is_exact()) return real_text(number.as_real());
  return integer_text(numbers::numerator(number), radix) + "/" +
         integer_text(numbers::denominator(number), radix);
}

std::string brief_number_text(const Value& number) {
  constexpr std::size_t quick_to_convert = 4096;
  const std::size_t bits =
      !number.is_exact()
          ? 0
          : integers::bit_length(numbers::numerator(number)) +
                (number.is_integer() ? 0 : integers::bit_length(numbers::denominator(number)));
  if (bits <= quick_to_convert)
    return Dialect::current.is_htdp() ? htdp_number_text(number) : number_text(number);
  return fmt::format("<{} of {}>", number.is_integer() ? "integer" : "fraction",
                     count_of(bits, "bit"));
}

std::string htdp_number_text(const Value& number) {
  if (!number.as<Fraction>()) return (number.is_exact() ? "" : "#i") + number_text(number);
  // If its decimals end at all, they do so within as many places as the denominator has bits.
  const auto places = static_cast<std::int64_t>(integers::bit_length(numbers::denominator(number)));
  const Value shifted =
      numbers::multiply(number, integers::power(Value::integer(10), Value::integer(places)));
  if (!shifted.is_integer()) return number_text(number);
  const bool is_negative = numbers::sign(number) < 0;
  const std::string digits = integers::to_text(shifted).substr(is_negative ? 1 : 0);
  std::string text = with_point(digits, static_cast<long>(std::ssize(digits) - places));
  return (is_negative ? "-" : "") + text.erase(text.find_last_not_of('0') + 1);
}

std::optional<Value> parse_number(std::string_view text, int radix, bool decimals_are_exact) {
  using Kind = scheme::Numeral::Kind;
  const std::optional<scheme::Numeral> numeral = scheme::as_numeral(text, radix);
  if (!numeral) return std::nullopt;
  text = numeral->text;
  if (numeral->kind == Kind::integer || numeral->kind == Kind::fraction) {
    const std::size_t bar = text.find('/');
    Value exact = parse_integer(text.substr(0, bar), numeral->radix);
    if (bar != std::string_view::npos)
      exact = numbers::ratio(exact, parse_integer(text.substr(bar + 1), numeral->radix));
    return numeral->exactness == 'i' ? Value::real(numbers::to_real(exact)) : exact;
  }
  const bool is_exact =
      numeral->exactness == 'e' || (decimals_are_exact && numeral->exactness != 'i');
  if (is_exact && numeral->kind == Kind::decimal) return exact_decimal(text);
  // `strtod` also reads the start of "+inf.0" and "+nan.0" as meant.
  return Value::real(std::strtod(std::string(text).c_str(), nullptr));
}

}  // namespace funarg
