#include "syntax/cursor.hpp"

#include <charconv>

#include <fmt/format.h>

#include "support/text.hpp"

namespace funarg {
namespace {

constexpr std::u32string_view line_ends = U"\n\v\u0085\u2028\u2029";

}  // namespace

// Zero-width spaces and joiners, direction marks, the soft hyphen and a stray byte-order mark.
bool Cursor::is_invisible(char32_t code) {
  if (code < 0x80) return false;
  return (code >= 0x200B && code <= 0x200F) || is_one_of(code, U"\u00AD\u2060\uFEFF");
}

bool Cursor::is_space(char32_t code) {
  if (code > ' ' && code < 0x80) return false;
  return is_one_of(code, line_ends) || (code >= 0x2000 && code <= 0x200A) ||
         is_one_of(code, U" \t\f\u00A0\u202F\u205F\u3000");
}

char32_t Cursor::plain(char32_t code) {
  if (code < 0x80) return code;
  if (is_one_of(code, U"\u2212\u2010\u2011\u2012\u2013")) return '-';
  if (is_one_of(code, U"‘’")) return '\'';
  if (is_one_of(code, U"“”„")) return '"';
  return code;
}

Error Cursor::control_character(char32_t code, Span span) {
  return {ErrorKind::syntax,
          fmt::format("the control character U+{:04X} cannot stand in a program",
                      static_cast<std::uint32_t>(code)),
          span,
          code == U'\x1B' ? "these look like colour codes, copied from a terminal"
                          : "is this a binary file?"};
}

char32_t Cursor::peek() const { return first_character(text_.substr(offset_)).code; }

char32_t Cursor::take() {
  const Character character = first_character(text_.substr(offset_));
  offset_ += character.bytes;
  return character.code;
}

Span Cursor::span_from(std::size_t start) const {
  return {origin_ + static_cast<std::uint32_t>(start),
          origin_ + static_cast<std::uint32_t>(offset_)};
}

void Cursor::skip_line() {
  while (!at_end() && !is_one_of(peek(), line_ends)) take();
}

std::string Cursor::take_string() {
  const std::size_t start = offset_;
  // Inside straight quotes, curly ones are ordinary text.
  const bool straight = take() == '"';
  const Span opening = span_from(start);
  std::string text;
  while (!at_end()) {
    const char32_t code = take();
    if ((straight ? code : plain(code)) == '"') return text;
    if (code == '\\' && dialect_.is_scheme() && !at_end() && take_scheme_escape(text)) continue;
    append_character(text, code == '\\' && !at_end() ? escape() : code);
  }
  throw Unfinished("this string is never closed", opening, "end it with a straight \"");
}

// Those that only Scheme has: \a \b \e \0 \' \| \uHEX, \xHEX without a semicolon, and a line's end.
// Racket also has octal codes, and its \xHEX never takes a semicolon.
bool Cursor::take_scheme_escape(std::string& text) {
  if (dialect_.runs_in_racket && take_code(0, 3, 8, text)) return true;
  constexpr std::string_view letters = "abe0fv'|";
  constexpr std::string_view meanings{"\a\b\x1B\0\f\v'|", letters.size()};
  if (const std::size_t known = letters.find(text_[offset_]); known != std::string_view::npos) {
    text += meanings[known];
    ++offset_;
    return true;
  }
  if (at("\n")) {
    ++offset_;
    return true;
  }
  if (at("u")) return take_code(1, 4, 16, text);
  const std::size_t end = text_.find_first_not_of("0123456789abcdefABCDEF", offset_ + 1);
  const bool has_semicolon = end != std::string_view::npos && text_[end] == ';';
  return at("x") && (!has_semicolon || dialect_.runs_in_racket) && take_code(1, 2, 16, text);
}

bool Cursor::take_code(std::size_t skipped, std::size_t most_digits, int radix, std::string& text) {
  const std::string_view digits = text_.substr(offset_ + skipped, most_digits);
  std::uint32_t code = 0;
  const auto [after, failure] =
      std::from_chars(digits.data(), digits.data() + digits.size(), code, radix);
  if (failure != std::errc() || (code >= 0xD800 && code < 0xE000)) return false;
  append_character(text, code);
  offset_ = static_cast<std::size_t>(after - text_.data());
  return true;
}

// escape = \n | \t | \r | \" | \\ | \xHEX;
char32_t Cursor::escape() {
  const std::size_t start = offset_ - 1;
  const char32_t code = plain(take());
  if (code == 'n') return '\n';
  if (code == 't') return '\t';
  if (code == 'r') return '\r';
  if (code == '"' || code == '\\') return code;
  if (code == 'x') {
    std::uint32_t number = 0;
    const char* end = text_.data() + text_.size();
    const auto [after, failure] = std::from_chars(text_.data() + offset_, end, number, 16);
    const bool is_character = number < 0xD800 || (number >= 0xE000 && number < 0x110000);
    if (failure == std::errc() && after != end && *after == ';' && is_character) {
      offset_ = static_cast<std::size_t>(after + 1 - text_.data());
      return number;
    }
  }
  throw Error(ErrorKind::syntax, "a string has no such escape", span_from(start),
              R"(write \\ for a backslash; the others are \n, \t, \r, \" and \x41;)");
}

}  // namespace funarg
