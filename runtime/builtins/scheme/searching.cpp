// Searching in strings: for words, and for the simple patterns by which tests know an error.
#include <array>
#include <cctype>

#include "runtime/builtins/scheme/tables.hpp"
#include "support/stack.hpp"
#include "syntax/scheme/lacking.hpp"

namespace funarg::scheme {
namespace {

// pattern = "^"? ((CHARACTER | "." | "\" PUNCTUATION) ("*" | "+" | "?")?)* "$"?
bool matches_here(std::string_view pattern, std::string_view text) {
  check_stack();
  Budget::spend_work();
  if (pattern.empty() || pattern == "$") return pattern.empty() || text.empty();
  const bool is_escaped = pattern[0] == '\\' && pattern.size() > 1;
  const char wanted = pattern[is_escaped ? 1 : 0];
  if (is_escaped ? std::isalnum(static_cast<unsigned char>(wanted)) != 0
                 : std::string_view("[(|{").find(wanted) != std::string_view::npos)
    throw lacking("a regular expression with a class or a group is");
  pattern.remove_prefix(is_escaped ? 2 : 1);
  const char how_often = pattern.empty() ? ' ' : pattern[0];
  const bool is_optional = how_often == '*' || how_often == '?';
  const bool repeats = how_often == '*' || how_often == '+';
  if (is_optional || repeats) pattern.remove_prefix(1);
  for (std::size_t taken = 0;; ++taken) {
    if ((taken > 0 || is_optional) && matches_here(pattern, text.substr(taken))) return true;
    if (taken == text.size() || (taken == 1 && !repeats) ||
        (text[taken] != wanted && (is_escaped || wanted != '.')))
      return false;
  }
}

Value matches_pattern(In in) {
  const Vector* regexp = in[0].as<Vector>();
  const Value& pattern = regexp && !regexp->items.empty() ? regexp->items[0] : in[0];
  if (!pattern.as<String>()) in.reject(0, "a regular expression");
  return Value::boolean(has_match(pattern.as<String>()->text, in.string(1)));
}

Value quoted_pattern(In in) {
  std::string pattern;
  for (const char letter : in.string(0)) {
    if (std::string_view("\\.*+?^$[](){}|").find(letter) != std::string_view::npos) pattern += '\\';
    pattern += letter;
  }
  return make_string(pattern);
}

constexpr std::string_view blanks = " \t\r\n";

std::string_view without_blanks(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

// Without a separator, any blanks are one.
Value split_string(In in) {
  if (!Dialect::current.is_racket()) throw lacking("`string-split`, outside Racket, is");
  std::string_view text = in.size() > 1 ? in.string(0) : without_blanks(in.string(0));
  const std::string_view separator =
      in.size() > 1 ? in.checked(1, !in.string(1).empty(), "a separator").as<String>()->text
                    : std::string_view();
  if (text.starts_with(separator)) text.remove_prefix(separator.size());
  if (text.ends_with(separator)) text.remove_suffix(separator.size());
  Values parts;
  for (bool goes_on = !text.empty(); goes_on;) {
    const std::size_t end = separator.empty() ? text.find_first_of(blanks) : text.find(separator);
    parts.push_back(make_string(text.substr(0, end)));
    goes_on = end != std::string_view::npos;
    if (goes_on)
      text = separator.empty() ? without_blanks(text.substr(end))
                               : text.substr(end + separator.size());
  }
  return make_list(parts);
}

Value replaced_in_string(In in) {
  const std::string_view old_text =
      in.checked(1, !in.string(1).empty(), "a string that is not empty").as<String>()->text;
  MeteredString text;
  std::string_view left = in.string(0);
  for (std::size_t at = left.find(old_text); at != std::string_view::npos;
       at = left.find(old_text)) {
    text.append(left.substr(0, at)).append(in.string(2));
    left.remove_prefix(at + old_text.size());
  }
  return make_value<String>(std::move(text.append(left)));
}

// Racket has the whole first, and other Schemes the part.
template <bool is_at_start>
Value has_at_an_end(In in) {
  const std::size_t whole = Dialect::current.is_racket() ? 0 : 1;
  return Value::boolean(is_at_start ? in.string(whole).starts_with(in.string(1 - whole))
                                    : in.string(whole).ends_with(in.string(1 - whole)));
}

Value trimmed_string(In in) {
  if (!Dialect::current.is_racket()) throw lacking("`string-trim`, outside Racket, is");
  return make_string(without_blanks(in.string(0)));
}

constexpr auto search_table = std::to_array<Primitive>({
    predicate({"regexp-match?", 2, 2, matches_pattern}),
    {"regexp-quote", 1, 1, quoted_pattern},
    {"string-split", 1, 2, split_string},
    {"string-trim", 1, 1, trimmed_string},
    {"string-replace", 3, 3, replaced_in_string},
    predicate({"string-prefix?", 2, 2, has_at_an_end<true>}),
    predicate({"string-suffix?", 2, 2, has_at_an_end<false>}),
});

}  // namespace

bool has_match(std::string_view pattern, std::string_view text) {
  if (pattern.find('|') != std::string_view::npos && pattern.find("\\|") == std::string_view::npos)
    return has_match(pattern.substr(0, pattern.find('|')), text) ||
           has_match(pattern.substr(pattern.find('|') + 1), text);
  if (pattern.starts_with('^')) return matches_here(pattern.substr(1), text);
  for (std::size_t start = 0; start <= text.size(); ++start) {
    if (matches_here(pattern, text.substr(start))) return true;
  }
  return false;
}

Primitives search_primitives() { return search_table; }

}  // namespace funarg::scheme
