// Printing, formatting and raising errors in Scheme.
#include <array>
#include <cctype>

#include "runtime/builtins/scheme/tables.hpp"
#include "runtime/run_state.hpp"
#include "runtime/value_text.hpp"
#include "support/text.hpp"
#include "syntax/scheme/lacking.hpp"

namespace funarg::scheme {
namespace {

Value print_text(In in, std::string_view text) {
  in.print(text);
  return Value::no_value();
}

template <MeteredString (*text_of)(const Value&), bool ends_line>
Value print_value(In in) {
  return print_text(in, text_of(in[0]) + (ends_line ? "\n" : ""));
}

// Racket's prints one value as a result. Scheme has none, so there it is our Lisp's.
Value print_as_dialect_does(In in) {
  if (Dialect::current.is_racket() && in.size() == 1) return print_value<written, false>(in);
  MeteredString line;
  for (const Value& value : in)
    line.append(&value == in.data() ? "" : " ").append(displayed(value));
  return print_text(in, line + '\n');
}

// Racket's gives the number of characters.
Value write_string(In in) {
  const Value nothing = print_text(in, in.string(0));
  return Dialect::current.is_racket() ? count_value(in.string_length(0)) : nothing;
}

// Guile's takes #t or #f first, for whether to print.
Value format_text(In in) {
  if (!in[0].is(Value::Type::boolean)) return make_value<String>(formatted(in, 0));
  if (in.size() == 1) in.reject(0, "a string");
  return in[0].is_true() ? print_text(in, formatted(in, 1)) : make_value<String>(formatted(in, 1));
}

Value all_displayed(In in) {
  MeteredString text;
  for (const Value& value : in) text += displayed(value);
  return make_value<String>(std::move(text));
}

MeteredString message_of_error(In in) {
  const Dialect dialect = Dialect::current;
  const bool names_function = in.size() > 1 && in[0].is(Value::Type::symbol);
  MeteredString message = names_function && dialect.is_racket() ? displayed(in[0]) + ": " : "";
  const std::size_t first = message.empty() ? 0 : 1;
  if (first > 0 && !dialect.is_htdp()) return message + formatted(in, first);
  for (std::size_t i = first; i < in.size(); ++i) {
    const bool is_bare = dialect.is_htdp() ? in[i].as<String>() != nullptr : i == 0;
    message.append(i == first || dialect.is_htdp() ? "" : " ")
        .append(is_bare ? displayed(in[i]) : written(in[i]));
  }
  return message;
}

Value signal_error(In in, const char* type) {
  constexpr std::size_t longest_message = 10'000;
  const std::string message = in.empty() ? "error" : shorten(message_of_error(in), longest_message);
  if (Dialect::current.is_racket()) {
    const bool is_bare = in.size() == 1 && in[0].is(Value::Type::symbol);
    throw raising(make_exception(type, (is_bare ? "error: " : "") + message), message);
  }
  if (in.empty()) throw Error(ErrorKind::user, message);
  throw raising(make_error_object(in[0], make_list(in.subspan(1))), message);
}

// Racket's breaks a long value into lines.
Value pretty_print(In in) {
  constexpr std::size_t widest = 79;
  const MeteredString text = written(in[0]);
  if (text.size() > widest)
    RunState::current().remark(
        "a long value is printed on one line, where the reference would break it");
  return print_text(in, text + '\n');
}

Value assert_true(In in) {
  if (!in[0].is_true()) throw Error(ErrorKind::user, "the assertion fails");
  return Value::no_value();
}

constexpr auto has_output = Primitive::Effect::prints;

constexpr auto output_table = std::to_array<Primitive>({
    {"write", 1, 1, print_value<written_as_data, false>, has_output},
    {"write-simple", 1, 1, print_value<written_as_data, false>, has_output},
    {"writeln", 1, 1, print_value<written_as_data, true>, has_output},
    {"write-line", 1, 1, print_value<written_as_data, true>, has_output},
    {"println", 1, 1, print_value<written, true>, has_output},
    {"print", 0, any_number, print_as_dialect_does, has_output},
    {"write-string", 1, 1, write_string, has_output},
    {"write-char", 1, 1,
     [](In in) { return print_text(in, displayed(Value::character(in.character(0)))); },
     has_output},
    {"printf", 1, any_number, [](In in) { return print_text(in, formatted(in, 0)); }, has_output},
    {"format", 1, any_number, format_text, has_output},
    {"~a", 0, any_number, all_displayed},
    failing({"error", 0, any_number, [](In in) { return signal_error(in, "exn:fail"); }}),
    failing({"eopl:error", 1, any_number, [](In in) { return signal_error(in, "exn:fail"); }}),
    failing({"raise-user-error", 1, any_number,
             [](In in) { return signal_error(in, "exn:fail:user"); }}),
    {"eopl:printf", 1, any_number, [](In in) { return print_text(in, formatted(in, 0)); },
     has_output},
    {"pretty-print", 1, 1, pretty_print, has_output},
    {"eopl:pretty-print", 1, 1, pretty_print, has_output},
    {"~s", 1, 1, [](In in) { return make_value<String>(written_as_data(in[0])); }},
    {"~v", 1, 1, [](In in) { return make_value<String>(written(in[0])); }},
    {"flush-output", 0, 0, [](In /*in*/) { return Value::no_value(); }},
    {"assert", 1, any_number, assert_true},
});

}  // namespace

MeteredString formatted(In in, std::size_t first) {
  const std::string_view pattern = in.string(first);
  MeteredString text;
  std::size_t next = first + 1;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    if (pattern[i] != '~' || i + 1 == pattern.size()) {
      text += pattern[i];
      continue;
    }
    const int letter = std::tolower(static_cast<unsigned char>(pattern[++i]));
    if (letter == '~' || letter == 'n' || letter == '%') {
      text += letter == '~' ? '~' : '\n';
    } else if (letter != 'a' && letter != 's' && letter != 'v' && letter != 'e') {
      throw lacking(
          "the directive `~" + std::string(take_characters(pattern.substr(i), 1)) + "` is",
          std::nullopt, "there are ~a, ~s, ~v, ~n and ~~");
    } else if (next++ < in.size()) {
      text += (letter == 'a' ? displayed : letter == 's' ? written_as_data : written)(in[next - 1]);
    }
  }
  if (next != in.size()) in.reject(first, "a string with one directive for each value after it");
  return text;
}

Primitives output_primitives() { return output_table; }

}  // namespace funarg::scheme
