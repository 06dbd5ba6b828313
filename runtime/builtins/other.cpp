// The builtins for equality, types, strings and output.
#include <array>

#include "runtime/control.hpp"
#include "runtime/equality.hpp"
#include "runtime/limits.hpp"
#include "runtime/number_text.hpp"
#include "runtime/numbers.hpp"
#include "runtime/primitive.hpp"
#include "runtime/scheme_text.hpp"
#include "runtime/value_text.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace funarg {
namespace {

template <VectorsBy vectors>
Value all_equal(const Arguments& in) {
  bool all = true;
  for (std::size_t i = 1; i < in.size(); ++i) all = equal(in[i - 1], in[i], vectors) && all;
  return Value::boolean(all);
}

template <Value::Type type>
Value has_type(const Arguments& in) {
  return Value::boolean(in[0].is(type));
}

template <bool (*holds)(std::partial_ordering)>
Value strings_in_order(const Arguments& in) {
  const std::string_view first = in.string(0);
  Budget::spend_work(first.size() / 64);
  return Value::boolean(holds(first.compare(in.string(1)) <=> 0));
}

Value string_length(const Arguments& in) {
  return Value::integer(static_cast<std::int64_t>(in.string_length(0)));
}

Value symbol_to_string(const Arguments& in) {
  return make_string(in.checked(0, in[0].is(Value::Type::symbol), "a symbol").as_symbol().text());
}

MeteredString spaced(const Arguments& in) {
  MeteredString text;
  for (const Value& value : in)
    text.append(&value == in.data() ? "" : " ").append(displayed(value));
  return text;
}

Value printing(const Arguments& in, std::string_view text) {
  in.print(text);
  return Value::no_value();
}

// No program can write this name. It is for printing the value of each top-level expression.
Value show_value(const Arguments& in) {
  if (in[0].is_identical(Value::no_value())) return in[0];
  const MeteredString text = written(in[0]);
  return is_text_of_no_value(text) ? Value::no_value() : printing(in, text + '\n');
}

Value raise_error(const Arguments& in) {
  constexpr std::size_t longest_message = 10'000;
  throw Error(ErrorKind::user, in.empty() ? "error" : shorten(spaced(in), longest_message));
}

constexpr auto prints = Primitive::Effect::prints;
using In = const Arguments&;

using Needs = Primitive::Needs;

constexpr auto other_table = std::to_array<Primitive>({
    predicate({"=", 2, any_number, all_equal<VectorsBy::identity>, pure, Shortcut::same}),
    predicate({"eq?", 2, 2, all_equal<VectorsBy::identity>, pure, Shortcut::same}),
    predicate({"eqv?", 2, 2, all_equal<VectorsBy::identity>, pure, Shortcut::same}),
    predicate({"equal?", 2, 2, all_equal<VectorsBy::content>, pure, Shortcut::same}),
    shallow_predicate({"not", 1, 1, [](In in) { return Value::boolean(!in[0].is_true()); }, pure,
                       Shortcut::not_}),
    shallow_predicate({"number?", 1, 1, [](In in) { return Value::boolean(in[0].is_number()); },
                       pure, Shortcut::is_number}),
    shallow_predicate({"real?", 1, 1, [](In in) { return Value::boolean(in[0].is_number()); }}),
    shallow_predicate({"integer?", 1, 1, [](In in) { return Value::boolean(in[0].is_integer()); }}),
    shallow_predicate({"float?", 1, 1, has_type<Value::Type::real>}),
    shallow_predicate({"boolean?", 1, 1, has_type<Value::Type::boolean>}),
    shallow_predicate({"string?", 1, 1, has_type<Value::Type::string>}),
    shallow_predicate({"symbol?", 1, 1, has_type<Value::Type::symbol>, pure, Shortcut::is_symbol}),
    shallow_predicate({"pair?", 1, 1, has_type<Value::Type::pair>, pure, Shortcut::is_pair}),
    shallow_predicate({"vector?", 1, 1, has_type<Value::Type::vector>}),
    predicate(needing(Needs::spines,
                      {"list?", 1, 1, [](In in) { return Value::boolean(is_list(in[0])); }})),
    shallow_predicate(
        {"procedure?", 1, 1, [](In in) { return Value::boolean(is_procedure(in[0])); }}),
    {"string-append", 0, any_number, join_strings},
    {"string-length", 1, 1, string_length},
    {"substring", 2, 3, [](In in) { return make_string(in.substring()); }},
    predicate({"string=?", 2, 2, strings_in_order<numbers::is_equal>}),
    predicate({"string<?", 2, 2, strings_in_order<std::is_lt>}),
    {"number->string", 1, 1, [](In in) { return make_string(number_text(in.number(0))); }},
    {"symbol->string", 1, 1, symbol_to_string},
    {"print", 0, any_number, [](In in) { return printing(in, spaced(in) + '\n'); }, prints},
    {"display", 1, 1, [](In in) { return printing(in, displayed(in[0])); }, prints},
    {"displayln", 1, 1, [](In in) { return printing(in, spaced(in) + '\n'); }, prints},
    {"write", 1, 1, [](In in) { return printing(in, written(in[0])); }, prints},
    {"newline", 0, 0, [](In in) { return printing(in, "\n"); }, prints},
    always_needed(internal({"show value", 1, 1, show_value, prints})),
    failing({"error", 0, any_number, raise_error}),
});

}  // namespace

Value join_strings(const Arguments& in) {
  std::size_t length = 0;
  for (std::size_t i = 0; i < in.size(); ++i) length += in.string(i).size();
  MeteredString joined;
  joined.reserve(length);
  Budget::spend_work(length / 2);
  for (std::size_t i = 0; i < in.size(); ++i) joined += in.string(i);
  return make_value<String>(std::move(joined));
}

std::span<const Primitive> other_primitives() { return other_table; }

}  // namespace funarg
