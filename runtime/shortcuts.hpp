// The usual case of the most used builtins, such as adding two small integers, in a form that an
// engine can inline. Where a shortcut does not apply, the builtin itself decides, errors included.
#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <functional>

#include "runtime/objects.hpp"

namespace funarg {

// In the order of how many arguments they take.
// clang-format off
#define FUNARG_UNARY_SHORTCUTS(X) \
  X(first) X(rest) X(second) X(third) X(first_of_first) X(rest_of_rest) X(increment) X(decrement) \
  X(absolute) X(square) X(square_root) X(vector_length) X(field) \
  X(is_null) X(is_pair) X(is_symbol) X(is_number) X(is_record) X(is_zero) X(is_positive) \
  X(is_negative) X(is_even) X(is_odd) X(not_)
#define FUNARG_BINARY_SHORTCUTS(X) \
  X(add) X(subtract) X(multiply) X(minimum) X(maximum) X(divide) X(quotient) X(remainder) X(modulo) \
  X(less) X(less_or_equal) X(equal) X(greater_or_equal) X(greater) \
  X(same_symbol) X(same_character) X(same) X(cons) X(vector_ref) X(string_ref) X(set_field)
#define FUNARG_SHORTCUTS(X) FUNARG_UNARY_SHORTCUTS(X) FUNARG_BINARY_SHORTCUTS(X) X(vector_set)
// clang-format on

#define FUNARG_ENUMERATOR(name) name,
enum class Shortcut : std::uint8_t { none, FUNARG_SHORTCUTS(FUNARG_ENUMERATOR) };
#undef FUNARG_ENUMERATOR

constexpr std::size_t arity_of(Shortcut shortcut) {
  return shortcut == Shortcut::vector_set ? 3 : shortcut >= Shortcut::add ? 2 : 1;
}

constexpr bool gives_boolean(Shortcut shortcut) {
  return (shortcut >= Shortcut::is_null && shortcut <= Shortcut::not_) ||
         (shortcut >= Shortcut::less && shortcut <= Shortcut::same);
}

// What an accessor of a structure reads, or a mutator writes.
struct Field {
  const RecordType* record = nullptr;
  std::size_t index = 0;
};

// False where the result is not a small integer, or a sign makes it less simple.
[[gnu::always_inline]] inline bool calculate(Shortcut operation, std::int64_t a, std::int64_t b,
                                             std::int64_t& result) {
  if (operation == Shortcut::add) return !__builtin_add_overflow(a, b, &result);
  if (operation == Shortcut::subtract) return !__builtin_sub_overflow(a, b, &result);
  if (operation == Shortcut::multiply) return !__builtin_mul_overflow(a, b, &result);
  if (b <= 0 || (operation == Shortcut::modulo && a < 0)) return false;
  // Many processors divide 32 bits several times as fast as 64.
  const auto x = static_cast<std::uint32_t>(a);
  const auto y = static_cast<std::uint32_t>(b);
  const bool are_small = x == a && y == b;
  const std::int64_t quotient = are_small ? x / y : a / b;
  const std::int64_t remainder = are_small ? x % y : a % b;
  result = operation == Shortcut::quotient || operation == Shortcut::divide ? quotient : remainder;
  return operation != Shortcut::divide || remainder == 0;
}

// Null unless there is such an item.
inline Value* item_of(const Value& vector, const Value& index) {
  if (!vector.is(Value::Type::vector) || !index.is(Value::Type::integer)) return nullptr;
  if (vector.known_as<Vector>().record) return nullptr;
  Values& items = vector.known_as<Vector>().items;
  const auto place = static_cast<std::uint64_t>(index.as_integer());
  return place < items.size() ? &items[static_cast<std::size_t>(place)] : nullptr;
}

inline bool try_vector_set(const Value& vector, const Value& index, const Value& value) {
  Value* item = item_of(vector, index);
  if (!item || vector.known_as<Vector>().frozen) return false;
  *item = value;
  return true;
}

// One member for each shortcut, on the arguments `a`, `b` and `c`. It ends in one of four ways:
// `then.give(value)`, `then.answer(truth)`, `then.done()` without a value, or `then.in_full()`.
template <class Then>
struct Shortcuts {
  using Type = Value::Type;

  const Value& a;
  const Value& b;
  const Value& c;
  Then then;

  auto first() { return part<0>(a); }
  auto second() { return part<1>(a); }
  auto third() { return part<2>(a); }
  auto rest() { return a.is(Type::pair) ? then.give(a.known_as<Pair>().rest) : then.in_full(); }
  auto first_of_first() {
    return a.is(Type::pair) ? part<0>(a.known_as<Pair>().first) : then.in_full();
  }
  auto rest_of_rest() {
    const Pair* second = a.is(Type::pair) ? a.known_as<Pair>().rest.template as<Pair>() : nullptr;
    return second ? then.give(second->rest) : then.in_full();
  }
  auto cons() { return then.give(funarg::cons(a, b)); }

  auto is_null() { return then.answer(a.is_nil()); }
  auto is_pair() { return then.answer(a.is(Type::pair)); }
  auto is_symbol() { return then.answer(a.is(Type::symbol)); }
  auto is_number() { return then.answer(a.is_number()); }
  auto not_() { return then.answer(!a.is_true()); }

  auto is_zero() { return compare(std::equal_to(), Value::integer(0)); }
  auto is_positive() { return compare(std::greater(), Value::integer(0)); }
  auto is_negative() { return compare(std::less(), Value::integer(0)); }
  auto is_even() { return has_parity(0); }
  auto is_odd() { return has_parity(1); }

  auto increment() { return on_integers(Shortcut::add, Value::integer(1)); }
  auto decrement() { return on_integers(Shortcut::subtract, Value::integer(1)); }
  auto quotient() { return on_integers(Shortcut::quotient, b); }
  auto remainder() { return on_integers(Shortcut::remainder, b); }
  auto modulo() { return on_integers(Shortcut::modulo, b); }

  auto absolute() {
    if (a.is(Type::real)) return then.give(Value::real(std::fabs(a.as_real())));
    const bool fits = a.is(Type::integer) && a.as_integer() != INT64_MIN;
    return fits ? then.give(Value::integer(std::abs(a.as_integer()))) : then.in_full();
  }
  auto square() { return Shortcuts{a, a, c, then}.multiply(); }
  auto square_root() {
    return a.is(Type::real) && a.as_real() > 0 ? then.give(Value::real(std::sqrt(a.as_real())))
                                               : then.in_full();
  }

  auto add() { return are_integers() ? on_integers(Shortcut::add, b) : on_floats(std::plus()); }
  auto subtract() {
    return are_integers() ? on_integers(Shortcut::subtract, b) : on_floats(std::minus());
  }
  auto multiply() {
    return are_integers() ? on_integers(Shortcut::multiply, b) : on_floats(std::multiplies());
  }
  auto divide() {
    const bool is_by_zero = b.is(Type::real) && b.as_real() == 0;
    if (are_integers()) return on_integers(Shortcut::divide, b);
    return is_by_zero ? then.in_full() : on_floats(std::divides());
  }
  auto minimum() { return best(std::less()); }
  auto maximum() { return best(std::greater()); }

  auto less() { return compare(std::less(), b); }
  auto less_or_equal() { return compare(std::less_equal(), b); }
  auto equal() { return compare(std::equal_to(), b); }
  auto greater_or_equal() { return compare(std::greater_equal(), b); }
  auto greater() { return compare(std::greater(), b); }

  auto same_symbol() { return same_of(Type::symbol); }
  auto same_character() { return same_of(Type::character); }
  // Where `eq?`, `eqv?` and `equal?` agree, in both dialects.
  auto same() {
    if (are_integers()) return then.answer(a.as_integer() == b.as_integer());
    if (b.is_nil()) return then.answer(a.is_nil());
    if (b.is(Type::symbol) || b.is(Type::boolean) || b.is(Type::character))
      return then.answer(a.is_identical(b));
    return then.in_full();
  }

  auto vector_length() {
    if (!a.is(Type::vector) || a.known_as<Vector>().record) return then.in_full();
    return then.give(Value::integer(std::ssize(a.known_as<Vector>().items)));
  }
  auto vector_ref() {
    const Value* item = item_of(a, b);
    return item ? then.give(*item) : then.in_full();
  }
  auto vector_set() { return try_vector_set(a, b, c) ? then.done() : then.in_full(); }

  // In ASCII, each character is one byte.
  auto string_ref() {
    if (!a.is(Type::string) || !b.is(Type::integer)) return then.in_full();
    const String& string = a.known_as<String>();
    const auto place = static_cast<std::uint64_t>(b.as_integer());
    if (place >= string.text.size() || string.length() != string.text.size()) return then.in_full();
    return then.give(
        Value::character(static_cast<char32_t>(string.text[static_cast<std::size_t>(place)])));
  }

  auto is_record() {
    const RecordType* type = a.is(Type::vector) ? a.known_as<Vector>().record : nullptr;
    while (type && type != then.field().record) type = type->parent;
    return then.answer(type != nullptr);
  }
  auto field() { return has_field() ? then.give(the_field()) : then.in_full(); }
  auto set_field() {
    if (!has_field()) return then.in_full();
    the_field() = b;
    return then.give(Value::no_value());
  }

 private:
  bool has_field() {
    return a.is(Type::vector) && a.known_as<Vector>().record == then.field().record;
  }
  Value& the_field() { return a.known_as<Vector>().items[then.field().index]; }

  template <int index>
  auto part(const Value& list) {
    if (!list.is(Type::pair)) return then.in_full();
    if constexpr (index == 0) {
      return then.give(list.known_as<Pair>().first);
    } else {
      return part<index - 1>(list.known_as<Pair>().rest);
    }
  }

  [[nodiscard]] bool are_integers() const {
    return __builtin_expect(a.is(Type::integer) && b.is(Type::integer), 1);
  }

  auto same_of(Type type) {
    return a.is(type) && b.is(type) ? then.answer(a.is_identical(b)) : then.in_full();
  }

  // The dialects differ on a NaN, and on an integer beside a float.
  auto best(auto is_better) {
    if (are_integers())
      return then.give(Value::integer(is_better(b.as_integer(), a.as_integer()) ? b.as_integer()
                                                                                : a.as_integer()));
    if (!a.is(Type::real) || !b.is(Type::real) || std::isunordered(a.as_real(), b.as_real()))
      return then.in_full();
    return then.give(Value::real(is_better(b.as_real(), a.as_real()) ? b.as_real() : a.as_real()));
  }

  auto has_parity(int parity) {
    return a.is(Type::integer) ? then.answer((a.as_integer() & 1) == parity) : then.in_full();
  }

  auto on_integers(Shortcut operation, const Value& other) {
    std::int64_t result = 0;
    if (a.is(Type::integer) && other.is(Type::integer) &&
        calculate(operation, a.as_integer(), other.as_integer(), result)) [[likely]]
      return then.give(Value::integer(result));
    return then.in_full();
  }

  // An integer beside a float counts as one, if it is small enough to be exactly that.
  static bool is_as_float(const Value& number, double& real) {
    if (number.is(Type::real)) [[likely]] {
      real = number.as_real();
      return true;
    }
    if (!number.is(Type::integer)) return false;
    const auto small = static_cast<std::int32_t>(number.as_integer());
    real = small;
    return small == number.as_integer();
  }

  void note_floats() {
    if constexpr (requires { then.expect_floats(); }) {
      if (a.is(Type::real) && b.is(Type::real)) then.expect_floats();
    }
  }

  // Racket has rules of its own for an exact zero.
  auto on_floats(auto operation) {
    double x = 0;
    double y = 0;
    const auto is_plain = [](const Value& number, double& real) {
      return is_as_float(number, real) && (number.is(Type::real) || number.as_integer() != 0);
    };
    note_floats();
    return is_plain(a, x) && is_plain(b, y) ? then.give(Value::real(operation(x, y)))
                                            : then.in_full();
  }

  auto compare(auto holds, const Value& other) {
    if (a.is(Type::integer) && other.is(Type::integer)) [[likely]]
      return then.answer(holds(a.as_integer(), other.as_integer()));
    double x = 0;
    double y = 0;
    note_floats();
    return is_as_float(a, x) && is_as_float(other, y) ? then.answer(holds(x, y)) : then.in_full();
  }
};

template <class Otherwise>
struct AsValue {
  const Otherwise& in_full;
  const Field& of_builtin;

  [[nodiscard]] Field field() const { return of_builtin; }
  static Value give(Value value) { return value; }
  static Value answer(bool truth) { return Value::boolean(truth); }
  static Value done() { return Value::no_value(); }
};

// Gives what `otherwise` does, unless a shortcut applies to the first `count` of the arguments.
template <std::size_t count, class Otherwise>
Value by_shortcut(Shortcut shortcut, const Value& a, const Value& b, const Value& c,
                  const Otherwise& otherwise, const Field& field = {}) {
  Shortcuts<AsValue<Otherwise>> shortcuts{a, b, c, {otherwise, field}};
#define FUNARG_CASE(name)                                                     \
  case Shortcut::name:                                                        \
    if constexpr (arity_of(Shortcut::name) == count) return shortcuts.name(); \
    break;
  switch (shortcut) {
    FUNARG_SHORTCUTS(FUNARG_CASE)  // NOLINT(bugprone-branch-clone)
    case Shortcut::none: break;
  }
#undef FUNARG_CASE
  return otherwise();
}

}  // namespace funarg
