// Scheme's characters, strings and symbols. Only the letters of ASCII have a known case and class.
#include "support/text.hpp"

#include <array>
#include <cctype>

#include <range/v3/algorithm/all_of.hpp>

#include "runtime/builtins/scheme/tables.hpp"
#include "runtime/numbers.hpp"
#include "syntax/scheme/lacking.hpp"

namespace funarg::scheme {
namespace {

using Classifier = int (*)(int);

std::string text_of(char32_t code) {
  std::string text;
  append_character(text, code);
  return text;
}

std::string_view string_at(In in, std::size_t i) {
  Budget::spend_work(in.string(i).size() / 16);
  return in.string(i);
}

char32_t code_of(In in, std::size_t i) { return in.character(i); }

std::string letter_at(In in, std::size_t i) { return text_of(in.character(i)); }

std::string name_at(In in, std::size_t i) {
  return in.checked(i, in[i].is(Value::Type::symbol), "a symbol").as_symbol().text();
}

int in_ascii(char byte) {
  if (static_cast<unsigned char>(byte) >= 0x80)
    throw lacking("the case and the class of a character outside ASCII are");
  return byte;
}

template <Classifier change>
std::string in_case(std::string_view original) {
  std::string text(original);
  for (char& byte : text) byte = static_cast<char>(change(in_ascii(byte)));
  return text;
}

// UTF-8 sorts as its characters do.
template <auto text_at, bool (*holds)(std::partial_ordering), bool ignores_case = false>
Value texts_in_order(In in) {
  const auto key = [&](std::size_t i) {
    if constexpr (ignores_case) {
      return in_case<std::tolower>(text_at(in, i));
    } else {
      return text_at(in, i);
    }
  };
  bool all = true;
  auto previous = key(0);
  for (std::size_t i = 1; i < in.size(); ++i) {
    auto next = key(i);
    // Emscripten's strings have no <=>.
    all = holds((next < previous) <=> (previous < next)) && all;
    previous = std::move(next);
  }
  return Value::boolean(all);
}

template <auto text_at, Classifier is_of_class>
Value all_of_class(In in) {
  return Value::boolean(
      ranges::all_of(text_at(in, 0), [](char byte) { return is_of_class(in_ascii(byte)) != 0; }));
}

template <Classifier change>
Value character_in_case(In in) {
  return Value::character(first_character(in_case<change>(letter_at(in, 0))).code);
}

template <Classifier change>
Value string_in_case(In in) {
  return make_string(in_case<change>(string_at(in, 0)));
}

char32_t code_at(In in, std::size_t i) {
  const std::size_t code = size_at(in, i);
  if (code >= 0x110000 || (code >= 0xD800 && code < 0xE000))
    in.reject(i, "the code of a character");
  return static_cast<char32_t>(code);
}

char32_t character_at(In in) {
  const std::size_t index = in.index(1, in.string_length(0));
  return first_character(in[0].known_as<String>().part(index, index + 1)).code;
}

Value string_of(In in, std::span<const Value> characters) {
  std::string text;
  for (const Value& character : characters) {
    if (!character.is(Value::Type::character)) in.reject(0, "characters");
    append_character(text, character.as_character());
  }
  return make_string(text);
}

Value repeated(std::size_t times, std::string_view text) {
  reserve_items(static_cast<double>(times) * static_cast<double>(text.size()), 1);
  MeteredString all;
  for (; times > 0 && !text.empty(); --times) all += text;
  return make_value<String>(std::move(all));
}

Value joined_by(In in, std::string_view separator) {
  MeteredString text;
  for (std::size_t count = 0; const Value& item : in.list(0)) {
    if (!item.as<String>()) in.reject(0, "a list of strings");
    Budget::spend_work((separator.size() + item.as<String>()->text.size()) / 2);
    text.append(count++ > 0 ? separator : "").append(item.as<String>()->text);
  }
  return make_value<String>(std::move(text));
}

Value exploded(In in) {
  Values letters = characters_of(in.string(0));
  for (Value& letter : letters) letter = make_string(text_of(letter.as_character()));
  return make_list(letters);
}

// A name is never forgotten, so the limits on work and memory have to bound how many are made.
Value symbol_named(std::string_view name) {
  constexpr std::size_t work_for_a_name = 64;
  constexpr double bytes_of_a_name = 128;
  Budget::spend_work(work_for_a_name + name.size());
  Budget::spend_arithmetic(4 * (bytes_of_a_name + static_cast<double>(name.size())));
  return Value::symbol(Name(name));
}

Value joined_symbols(In in) {
  std::string name;
  for (std::size_t i = 0; i < in.size(); ++i) name += name_at(in, i);
  return symbol_named(name);
}

Value digit_value(In in) {
  const int code = in_ascii(letter_at(in, 0)[0]);
  return code >= '0' && code <= '9' ? Value::integer(code - '0') : Value::boolean(false);
}

Value holds_part(In in) {
  const std::string_view whole = in.string(0);
  return Value::boolean(whole.find(in.string(1)) != std::string_view::npos);
}

// It is HtDP's, and so takes the part first.
Value holds_part_in_any_case(In in) {
  const std::string part = in_case<std::tolower>(string_at(in, 0));
  return Value::boolean(in_case<std::tolower>(string_at(in, 1)).find(part) != std::string::npos);
}

constexpr auto text_table = std::to_array<Primitive>({
    shallow_predicate({"char?", 1, 1, [](In in) { return Value::boolean(in[0].is(Value::Type::character)); }}),
    {"char->integer", 1, 1, [](In in) { return Value::integer(in.character(0)); }},
    {"integer->char", 1, 1, [](In in) { return Value::character(code_at(in, 0)); }},
    {"char-upcase", 1, 1, character_in_case<std::toupper>},
    {"char-downcase", 1, 1, character_in_case<std::tolower>},
    {"char-foldcase", 1, 1, character_in_case<std::tolower>},
    shallow_predicate({"char-alphabetic?", 1, 1, all_of_class<letter_at, std::isalpha>}),
    shallow_predicate({"char-numeric?", 1, 1, all_of_class<letter_at, std::isdigit>}),
    shallow_predicate({"char-whitespace?", 1, 1, all_of_class<letter_at, std::isspace>}),
    shallow_predicate({"char-upper-case?", 1, 1, all_of_class<letter_at, std::isupper>}),
    shallow_predicate({"char-lower-case?", 1, 1, all_of_class<letter_at, std::islower>}),
    {"digit-value", 1, 1, digit_value},
    predicate({"string=?", 1, any_number, texts_in_order<string_at, numbers::is_equal>}),
    predicate({"char=?", 1, any_number, texts_in_order<code_of, numbers::is_equal>, pure, Shortcut::same_character}),
    predicate({"string<?", 1, any_number, texts_in_order<string_at, std::is_lt>}),
    predicate({"char<?", 1, any_number, texts_in_order<code_of, std::is_lt>}),
    predicate({"string>?", 1, any_number, texts_in_order<string_at, std::is_gt>}),
    predicate({"char>?", 1, any_number, texts_in_order<code_of, std::is_gt>}),
    predicate({"string<=?", 1, any_number, texts_in_order<string_at, std::is_lteq>}),
    predicate({"char<=?", 1, any_number, texts_in_order<code_of, std::is_lteq>}),
    predicate({"string>=?", 1, any_number, texts_in_order<string_at, std::is_gteq>}),
    predicate({"char>=?", 1, any_number, texts_in_order<code_of, std::is_gteq>}),
    predicate({"string-ci=?", 1, any_number, texts_in_order<string_at, numbers::is_equal, true>}),
    predicate({"char-ci=?", 1, any_number, texts_in_order<letter_at, numbers::is_equal, true>}),
    predicate({"string-ci<?", 1, any_number, texts_in_order<string_at, std::is_lt, true>}),
    predicate({"char-ci<?", 1, any_number, texts_in_order<letter_at, std::is_lt, true>}),
    predicate({"string-ci>?", 1, any_number, texts_in_order<string_at, std::is_gt, true>}),
    predicate({"char-ci>?", 1, any_number, texts_in_order<letter_at, std::is_gt, true>}),
    predicate({"string-ci<=?", 1, any_number, texts_in_order<string_at, std::is_lteq, true>}),
    predicate({"char-ci<=?", 1, any_number, texts_in_order<letter_at, std::is_lteq, true>}),
    predicate({"string-ci>=?", 1, any_number, texts_in_order<string_at, std::is_gteq, true>}),
    predicate({"char-ci>=?", 1, any_number, texts_in_order<letter_at, std::is_gteq, true>}),
    {"string", 0, any_number, [](In in) { return string_of(in, in); }},
    {"make-string", 1, 2, [](In in) { const std::size_t count = size_at(in, 0); return repeated(count, in.size() > 1 ? letter_at(in, 1) : text_of(0)); }},
    {"string-ref", 2, 2, [](In in) { return Value::character(character_at(in)); }, pure, Shortcut::string_ref},
    {"string-copy", 1, 3, [](In in) { return make_string(in.substring()); }},
    {"string->list", 1, 3, [](In in) { return make_list(characters_of(in.substring())); }},
    constructor({"string->vector", 1, 3, [](In in) { return make_value<Vector>(characters_of(in.substring())); }}),
    {"list->string", 1, 1, [](In in) { return string_of(in, in.list(0)); }},
    {"vector->string", 1, 1, [](In in) { return string_of(in, in.vector(0).items); }},
    {"string-upcase", 1, 1, string_in_case<std::toupper>},
    {"string-downcase", 1, 1, string_in_case<std::tolower>},
    {"string-foldcase", 1, 1, string_in_case<std::tolower>},
    shallow_predicate({"string-null?", 1, 1, [](In in) { return Value::boolean(in.string(0).empty()); }}),
    predicate({"string-contains?", 2, 2, holds_part}),
    {"string-join", 1, 2, [](In in) { return joined_by(in, in.size() > 1 ? in.string(1) : " "); }},
    {"string->symbol", 1, 1, [](In in) { return symbol_named(in.string(0)); }},
    {"symbol-append", 0, any_number, joined_symbols},
    predicate({"symbol<?", 1, any_number, texts_in_order<name_at, std::is_lt>}),
    // HtDP has no characters at first, and takes strings of one letter for them.
    {"string-ith", 2, 2, [](In in) { return make_string(text_of(character_at(in))); }},
    {"boolean->string", 1, 1, [](In in) { return make_string(in.checked(0, in[0].is(Value::Type::boolean), "a boolean").is_true() ? "#true" : "#false"); }},
    predicate({"string-contains-ci?", 2, 2, holds_part_in_any_case}),
    {"explode", 1, 1, exploded},
    {"implode", 1, 1, [](In in) { return joined_by(in, ""); }},
    {"replicate", 2, 2, [](In in) { const std::size_t count = size_at(in, 0); return repeated(count, in.string(1)); }},
    {"int->string", 1, 1, [](In in) { return make_string(text_of(code_at(in, 0))); }},
    {"string->int", 1, 1, [](In in) { return Value::integer(first_character(in.checked(0, count_characters(in.string(0)) == 1, "one letter").as<String>()->text).code); }},
    shallow_predicate({"string-alphabetic?", 1, 1, all_of_class<string_at, std::isalpha>}),
    shallow_predicate({"string-numeric?", 1, 1, all_of_class<string_at, std::isdigit>}),
    shallow_predicate({"string-whitespace?", 1, 1, all_of_class<string_at, std::isspace>}),
    shallow_predicate({"string-upper-case?", 1, 1, all_of_class<string_at, std::isupper>}),
    shallow_predicate({"string-lower-case?", 1, 1, all_of_class<string_at, std::islower>}),
});

}  // namespace

Values characters_of(std::string_view text) {
  Values characters;
  for (; !text.empty(); text.remove_prefix(first_character(text).bytes))
    characters.push_back(Value::character(first_character(text).code));
  return characters;
}

Primitives text_primitives() { return text_table; }

}  // namespace funarg::scheme
