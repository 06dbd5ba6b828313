#include "syntax/scanner.hpp"

#include "support/error.hpp"
#include "support/text.hpp"

namespace funarg {

bool Scanner::ends_word(char32_t code) {
  if ((code >= 'a' && code <= 'z') || (code >= '0' && code <= '9')) return false;
  return is_space(code) || is_control(code) || is_one_of(plain(code), U"()[]{}\";,`");
}

Scanner::Scanner(std::string_view text, std::uint32_t origin, bool is_ari, Dialect dialect)
    : Cursor(text, origin), is_ari_(is_ari) {
  dialect_ = dialect;
  if (is_ari) return;
  // Guile's scripts start with a comment from #! to !#.
  if (dialect.is_scheme() && at("#!") && text.find("\n!#") != std::string_view::npos)
    offset_ = text.find("\n!#") + 3;
  if (dialect.is_scheme() && (at("#!/") || at("#! "))) skip_line();
  if (dialect.is_scheme()) return;
  if (at("#!")) skip_line();
  skip_blanks();
  if (at("#lang")) skip_line();
}

Token Scanner::next() {
  skip_blanks();
  const std::size_t start = offset_;
  const auto punctuation = [&](Token::Kind kind) {
    const auto mark = static_cast<char>(plain(take()));
    return Token{kind, span_from(start), std::string(1, mark)};
  };
  if (at_end()) return {Token::Kind::end, span_from(start), ""};
  if (is_ari_ && !at("(") && !at(")")) return ari_name();
  if (at("#;")) {
    take();
    return punctuation(Token::Kind::skip_next);
  }
  if (std::optional<Token> token = dialect_.is_scheme() ? scheme_token() : std::nullopt)
    return std::move(*token);
  const char32_t code = plain(peek());
  if (code == '(' || code == '[') return punctuation(Token::Kind::open);
  if (code == ')' || code == ']') return punctuation(Token::Kind::close);
  if (code == '\'') return punctuation(Token::Kind::quote);
  if (code == '"') {
    std::string text = take_string();
    return {Token::Kind::string, span_from(start), std::move(text)};
  }
  if (ends_word(code)) reject_character();
  return word();
}

std::optional<Token> Scanner::scheme_token() {
  const std::size_t start = offset_;
  using Kind = Token::Kind;
  for (const auto& [mark, kind] :
       std::initializer_list<std::pair<std::string_view, Kind>>{{",@", Kind::quote},
                                                                {",", Kind::quote},
                                                                {"`", Kind::quote},
                                                                {"#'", Kind::quote},
                                                                {"#`", Kind::quote},
                                                                {"#,@", Kind::quote},
                                                                {"#,", Kind::quote},
                                                                {"#(", Kind::open},
                                                                {"{", Kind::open},
                                                                {"}", Kind::close}}) {
    if (!at(mark)) continue;
    offset_ += mark.size();
    return Token{kind, span_from(start), std::string(mark)};
  }
  if (at("#\\") && text_.size() > offset_ + 2) {
    offset_ += 2;
    // Any character can follow, and only a letter can start a longer name.
    const char32_t first = take();
    while (!at_end() && !ends_word(first) && !ends_word(peek())) take();
    return Token{Kind::word, span_from(start), std::string(text_.substr(start, offset_ - start))};
  }
  const std::size_t bar =
      at("|") ? text_.find_first_of("|\n", offset_ + 1) : std::string_view::npos;
  if (bar == std::string_view::npos || text_[bar] != '|') return std::nullopt;
  offset_ = bar + 1;
  return Token{Kind::word, span_from(start), std::string(text_.substr(start, offset_ - start))};
}

bool Scanner::at_line_comment() const {
  return at(";") || (!is_ari_ && !dialect_.is_scheme() && at("//"));
}

void Scanner::skip_blanks() {
  while (!at_end()) {
    if (at_line_comment()) {
      skip_line();
    } else if (!is_ari_ && at("#|")) {
      skip_block_comment();
    } else if (is_space(peek()) || is_invisible(peek())) {
      take();
    } else {
      return;
    }
  }
}

void Scanner::skip_block_comment() {
  offset_ += 2;
  const Span opening = span_from(offset_ - 2);
  for (std::size_t depth = 1; depth > 0;) {
    if (at_end()) throw Unfinished("this comment is never closed with `|#`", opening);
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
  while (!at_end() && !ends_word(peek()) && !at_line_comment()) {
    if (const char32_t code = take(); !is_invisible(code)) append_character(text, plain(code));
  }
  return {Token::Kind::word, span_from(start), std::move(text)};
}

// ari-name = "|" anything but a bar "|" | anything but blanks, round brackets and ";"
Token Scanner::ari_name() {
  const std::size_t start = offset_;
  std::string text;
  for (bool in_bars = false;
       in_bars || !(at_end() || is_space(peek()) || is_one_of(peek(), U"();"));) {
    if (at_end() || at("\n"))
      throw Error(ErrorKind::syntax, "this name's closing `|` is missing", span_from(start));
    const std::size_t here = offset_;
    const char32_t code = take();
    if (is_control(code)) throw control_character(code, span_from(here));
    if (code == '|') in_bars = text.empty();
    if (!is_invisible(code)) append_character(text, code);
  }
  return {Token::Kind::word, span_from(start), std::move(text)};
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
  throw control_character(code, span);
}

}  // namespace funarg
