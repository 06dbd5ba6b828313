#include "syntax/scanner.hpp"

#include <algorithm>
#include <charconv>

#include <fmt/core.h>

#include "support/error.hpp"
#include "support/text.hpp"

namespace funarg {
namespace {

bool is_one_of(char32_t code, std::u32string_view set) {
  return set.find(code) != std::u32string_view::npos;
}

// Zero-width spaces and joiners, direction marks, the soft hyphen and a stray byte-order mark.
bool is_invisible(char32_t code) {
  return (code >= 0x200B && code <= 0x200F) || is_one_of(code, U"\u00AD\u2060\uFEFF");
}

bool is_line_end(char32_t code) { return is_one_of(code, U"\n\v\u0085\u2028\u2029"); }

bool is_space(char32_t code) {
  return is_line_end(code) || (code >= 0x2000 && code <= 0x200A) ||
         is_one_of(code, U" \t\f\u00A0\u202F\u205F\u3000");
}

bool is_control(char32_t code) { return code < ' ' || (code >= 0x7F && code < 0xA0); }

// The ASCII character that a typographic one stands for.
char32_t plain(char32_t code) {
  if (code < 0x80) return code;
  if (is_one_of(code, U"\u2212\u2010\u2011\u2012\u2013")) return '-';
  if (is_one_of(code, U"‘’")) return '\'';
  if (is_one_of(code, U"“”„")) return '"';
  return code;
}

bool ends_word(char32_t code) {
  return is_space(code) || is_control(code) || is_one_of(plain(code), U"()[]{}\";,`");
}

}  // namespace

Scanner::Scanner(std::string_view text, std::uint32_t origin) : text_(text), origin_(origin) {
  if (at("#!")) skip_line();
  skip_blanks();
  if (at("#lang")) skip_line();
}

bool Scanner::at(std::string_view ahead) const { return text_.substr(offset_).starts_with(ahead); }

char32_t Scanner::peek() const { return first_character(text_.substr(offset_)).code; }

char32_t Scanner::take() {
  const Character character = first_character(text_.substr(offset_));
  offset_ += character.bytes;
  return character.code;
}

Span Scanner::span_from(std::size_t start) const {
  return {origin_ + static_cast<std::uint32_t>(start),
          origin_ + static_cast<std::uint32_t>(offset_)};
}

Token Scanner::next() {
  skip_blanks();
  const std::size_t start = offset_;
  const auto punctuation = [&](Token::Kind kind) {
    const auto mark = static_cast<char>(plain(take()));
    return Token{kind, span_from(start), std::string(1, mark)};
  };
  if (at_end()) return {Token::Kind::end, span_from(start), ""};
  if (at("#;")) {
    take();
    return punctuation(Token::Kind::skip_next);
  }
  const char32_t code = plain(peek());
  if (code == '(' || code == '[') return punctuation(Token::Kind::open);
  if (code == ')' || code == ']') return punctuation(Token::Kind::close);
  if (code == '\'') return punctuation(Token::Kind::quote);
  if (code == '"') return string();
  if (ends_word(code)) reject_character();
  return word();
}

void Scanner::skip_blanks() {
  while (!at_end()) {
    if (at(";") || at("//")) {
      skip_line();
    } else if (at("#|")) {
      skip_block_comment();
    } else if (is_space(peek()) || is_invisible(peek())) {
      take();
    } else {
      return;
    }
  }
}

void Scanner::skip_line() {
  while (!at_end() && !is_line_end(peek())) take();
}

void Scanner::skip_block_comment() {
  offset_ += 2;
  const Span opening = span_from(offset_ - 2);
  for (std::size_t depth = 1; depth > 0;) {
    if (at_end()) throw Error(ErrorKind::syntax, "this comment is never closed with `|#`", opening);
    if (at("#|") || at("|#")) {
      depth = at("#|") ? depth + 1 : depth - 1;
      take();
    }
    take();
  }
}

Token Scanner::word() {
  const std::size_t start = offset_;
  std::string text;
  while (!at_end() && !ends_word(peek()) && !at("//")) {
    if (const char32_t code = take(); !is_invisible(code)) append_character(text, plain(code));
  }
  return {Token::Kind::word, span_from(start), std::move(text)};
}

Token Scanner::string() {
  const std::size_t start = offset_;
  // Inside straight quotes, curly ones are ordinary text.
  const bool straight = take() == '"';
  const Span opening = span_from(start);
  std::string text;
  while (!at_end()) {
    const char32_t code = take();
    if ((straight ? code : plain(code)) == '"') {
      return {Token::Kind::string, span_from(start), std::move(text)};
    }
    append_character(text, code == '\\' && !at_end() ? escape() : code);
  }
  throw Error(ErrorKind::syntax, "this string is never closed", opening,
              "end it with a straight \"");
}

// escape = \n | \t | \r | \" | \\ | \xHEX;
char32_t Scanner::escape() {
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

void Scanner::reject_character() {
  const std::size_t start = offset_;
  const char32_t code = take();
  const Span span = span_from(start);
  const auto is_digit = [&](std::size_t offset) {
    return offset < text_.size() && text_[offset] >= '0' && text_[offset] <= '9';
  };
  if (code == '`' || (code == ',' && at("@"))) {
    throw Error(ErrorKind::unsupported, "Scheme's quasiquote is not part of this language", span,
                "build the list with `list` or `cons`");
  }
  if (code == ',' && is_digit(start - 1) && is_digit(offset_)) {
    throw Error(ErrorKind::syntax, "a number cannot hold a comma", span,
                "write a decimal point, as in 1.5, or a space between two numbers");
  }
  if (code == ',') {
    throw Error(ErrorKind::syntax, "a comma separates nothing here, and there is no unquote", span,
                "put spaces between the parts of a call, as in (f 1 2)");
  }
  if (code == '{' || code == '}') {
    throw Error(ErrorKind::syntax, "braces are not brackets here", span,
                "use ( ) or [ ]; a block is (block …)");
  }
  throw Error(ErrorKind::syntax,
              fmt::format("the control character U+{:04X} cannot stand in a program",
                          static_cast<std::uint32_t>(code)),
              span,
              code == U'\x1B' ? "these look like colour codes, copied from a terminal"
                              : "is this a binary file?");
}

}  // namespace funarg
