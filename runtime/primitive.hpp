// The builtin functions. They are written once, on values, and every engine calls the same ones.
#pragma once

#include <cstddef>
#include <functional>
#include <limits>
#include <optional>
#include <span>
#include <string_view>

#include "runtime/shortcuts.hpp"

namespace funarg {

// Receives what a program prints.
using Output = std::function<void(std::string_view)>;
inline void discard_output(std::string_view /*text*/) {}

class Arguments;

inline constexpr std::size_t any_number = std::numeric_limits<std::size_t>::max();

struct Primitive {
  enum class Effect : std::uint8_t {
    none,
    prints,
    mutates,     // Its first argument.
    uses_state,  // Of the run, as `random` does.
    calls,       // The engines have a part in it, which its `control` says.
  };
  // All but the first two call their argument, and are as a `Continuation::Kind` says.
  enum class Control : std::uint8_t {
    apply,
    redirect,  // It gives the operands of the call that takes its place, as a list.
    save,
    escape,
    catch_errors,
    test,
  };

  // How much of its arguments it looks at, which call by need has to evaluate first.
  enum class Needs : std::uint8_t {
    everything,
    outside,          // What kind of value each is, and the pairs on its `way`.
    slots,            // Those of a vector, but nothing that is in them.
    spines,           // The pairs of each list, without their items.
    spines_but_last,  // The last argument only becomes the tail.
    last_spine,
    counted_pairs,  // As many of the first argument as the second says.
    counted_item,   // Those and one more.
    nothing,        // It puts them into pairs as they are.
  };
  enum class Gives : std::uint8_t { anything, boolean, nothing };

  std::string_view name;
  std::size_t fewest;  // Arguments.
  std::size_t most;
  Value (*apply)(const Arguments&);
  Effect effect = Effect::none;
  Shortcut shortcut = Shortcut::none;
  bool makes_mutable = false;  // Its result is new, and can be changed later.
  // Which part of its first argument it `mutates`, if the second does not say.
  std::optional<std::size_t> part{};
  bool is_of_structure = false;  // It makes, recognises, reads or changes one.
  bool holds_arguments = false;  // Its result is a new vector, whose slots are its arguments.
  Field field{};
  bool is_always_needed = false;  // A statement that calls it is evaluated in every order.
  Needs needs = Needs::everything;
  Gives gives = Gives::anything;
  std::string_view way{};    // To the part that it selects: 'a' to a first and 'd' to a rest.
  bool is_internal = false;  // Only the expander and the library can name it.
  // The internal builtin that the library takes in its place where a list may go round.
  std::string_view minding_cycles{};
  Control control = Control::apply;
  bool hears_of_errors = false;  // It opens an extent that an error must not just pass by.
  bool changes_table = false;    // What it `mutates` has no fixed slots.

  // Which of its arguments it puts into slots that can be changed: all from this one on.
  [[nodiscard]] std::size_t first_stored() const {
    return holds_arguments                               ? 0
           : effect == Effect::mutates && !changes_table ? most - 1
                                                         : any_number;
  }
};

inline constexpr auto pure = Primitive::Effect::none;

constexpr Primitive constructor(Primitive primitive) {
  primitive.makes_mutable = true;
  return primitive;
}

constexpr Primitive always_needed(Primitive primitive) {
  primitive.is_always_needed = true;
  return primitive;
}

constexpr Primitive container(Primitive primitive) {
  primitive.holds_arguments = true;
  return constructor(primitive);
}

constexpr Primitive needing(Primitive::Needs needs, Primitive primitive) {
  primitive.needs = needs;
  return primitive;
}

constexpr Primitive shallow(Primitive primitive) {
  return needing(Primitive::Needs::outside, primitive);
}

constexpr Primitive selector(std::string_view way, Primitive primitive) {
  primitive.way = way;
  return shallow(primitive);
}

// The part of its argument that the callee's `way` leads to.
Value follow_way(const Arguments& in);

constexpr Primitive selector(std::string_view name, std::string_view way,
                             Shortcut shortcut = Shortcut::none) {
  return selector(way, {name, 1, 1, follow_way, pure, shortcut});
}

constexpr Primitive predicate(Primitive primitive) {
  primitive.gives = Primitive::Gives::boolean;
  return primitive;
}

constexpr Primitive shallow_predicate(Primitive primitive) { return shallow(predicate(primitive)); }

constexpr Primitive failing(Primitive primitive) {
  primitive.gives = Primitive::Gives::nothing;
  return primitive;
}

constexpr Primitive internal(Primitive primitive) {
  primitive.is_internal = true;
  return primitive;
}

constexpr Primitive controlling(Primitive::Control control, Primitive primitive) {
  primitive.effect = Primitive::Effect::calls;
  primitive.control = control;
  return shallow(primitive);
}

constexpr Primitive minded_by(std::string_view careful, Primitive primitive) {
  primitive.minding_cycles = careful;
  return primitive;
}

// Which part of its first argument a builtin has changed, in a call that has succeeded.
inline std::size_t changed_part(const Primitive& mutator, std::span<const Value> arguments) {
  return mutator.part ? *mutator.part : static_cast<std::size_t>(arguments[1].as_integer());
}

// What a primitive is called with. Each accessor checks a type, and throws the `type` error.
class Arguments : public std::span<const Value> {
 public:
  Arguments(const Primitive& callee, std::span<const Value> values, const Output& output)
      : span(values), callee_(callee), output_(output) {}

  [[nodiscard]] const Value& number(std::size_t i) const {
    return checked(i, (*this)[i].is_number(), "a number");
  }
  [[nodiscard]] const Value& integer(std::size_t i) const {
    return checked(i, (*this)[i].is_integer(), "an integer");
  }
  [[nodiscard]] std::string_view string(std::size_t i) const {
    return object<String>(i, "a string").text;
  }
  [[nodiscard]] std::size_t string_length(std::size_t i) const {
    return object<String>(i, "a string").length();
  }
  // Of the first argument, from the optional start after it up to the optional end.
  [[nodiscard]] std::string_view substring() const;
  [[nodiscard]] const Pair& pair(std::size_t i) const {
    return object<Pair>(i, "a pair or a list that is not empty");
  }
  [[nodiscard]] Vector& vector(std::size_t i) const {
    const Vector* vector = (*this)[i].as<Vector>();
    return *checked(i, vector && !vector->record, "a vector").as<Vector>();
  }
  [[nodiscard]] char32_t character(std::size_t i) const {
    return checked(i, (*this)[i].is(Value::Type::character), "a character").as_character();
  }
  [[nodiscard]] Values list(std::size_t i) const;
  [[nodiscard]] std::size_t list_length(std::size_t i) const;
  // An integer from 0 up to but not including `end`; any other is an `index` error.
  [[nodiscard]] std::size_t index(std::size_t i, std::size_t end) const;

  [[nodiscard]] const Value& checked(std::size_t i, bool is_right, const char* wanted) const {
    if (!is_right) reject(i, wanted);
    return (*this)[i];
  }
  [[noreturn]] void reject(std::size_t i, const char* wanted) const;

  [[nodiscard]] const Primitive& callee() const { return callee_; }
  void print(std::string_view text) const;

 private:
  template <class Kind>
  Kind& object(std::size_t i, const char* wanted) const {
    return *checked(i, (*this)[i].is(Kind::type), wanted).template as<Kind>();
  }

  const Primitive& callee_;
  const Output& output_;
};

[[noreturn]] void fail_arity(const Primitive& callee, std::size_t given);

inline Value call_primitive(const Primitive& callee, std::span<const Value> arguments,
                            const Output& output) {
  if (arguments.size() < callee.fewest || arguments.size() > callee.most) {
    fail_arity(callee, arguments.size());
  }
  return callee.apply(Arguments(callee, arguments, output));
}

inline bool is_apply(const Value& callee) {
  return callee.is(Value::Type::primitive) &&
         callee.as_primitive().effect == Primitive::Effect::calls;
}

// From the operands of a call to those of the call that it stands for, as (apply f a… list) does
// for (f a… item…). The callee is then a function, a plain builtin or one that `takes_control`.
Values spread_arguments(std::span<const Value> operands);
// The same, but only for as long as the callee is `apply` itself.
Values spread_by_apply(std::span<const Value> operands);

// The list that the last parameter of `fun` gets. Throws the `arity` error if it has no rest
// parameter, or if there are too few arguments.
Value rest_argument(const Fun& fun, std::span<const Value> arguments);

// Both of those: the operands of a call of a builtin, or of a function with one argument for each
// of its parameters. Throws where there is no such call. A continuation is left as it is.
Values fitted_operands(std::span<const Value> operands);

// Accounts for making `items` things of `bytes` each, before any of them is made.
void reserve_items(double items, std::size_t bytes);

// What `string-append` does, and `+` too.
Value join_strings(const Arguments& in);

std::span<const Primitive> number_primitives();
std::span<const Primitive> list_primitives();  // Also those for vectors.
std::span<const Primitive> other_primitives();

}  // namespace funarg
