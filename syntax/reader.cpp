#include "syntax/reader.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include <fmt/format.h>

#include "support/advice.hpp"
#include "support/error.hpp"
#include "support/stack.hpp"
#include "support/text.hpp"
#include "support/text_edits.hpp"
#include "syntax/scanner.hpp"
#include "syntax/scheme/atoms.hpp"
#include "syntax/scheme/header.hpp"

namespace funarg {
namespace {

bool skip_one_of(std::string_view& text, std::string_view characters) {
  if (text.empty() || characters.find(text[0]) == std::string_view::npos) return false;
  text.remove_prefix(1);
  return true;
}

bool skip_digits(std::string_view& text) {
  const std::size_t count = std::min(text.find_first_not_of("0123456789"), text.size());
  text.remove_prefix(count);
  return count > 0;
}

// integer = SIGN? DIGITS
// real    = SIGN? (DIGITS "."? DIGITS? | "." DIGITS) ("e" SIGN? DIGITS)?
// Any other word is a name, even one that starts with a digit, like Scheme's `1+`.
Datum::Kind classify(const Token& word) {
  std::string_view rest = word.text;
  if (rest == "+inf.0" || rest == "-inf.0" || rest == "+nan.0") return Datum::Kind::real;
  skip_one_of(rest, "+-");
  const bool whole_part = skip_digits(rest);
  if (whole_part && rest.empty()) return Datum::Kind::integer;
  if (whole_part && skip_one_of(rest, "/")) {
    if (!skip_digits(rest) || !rest.empty()) return Datum::Kind::name;
    throw Error(ErrorKind::unsupported, "Scheme's fractions are not part of this language",
                word.span, "divide, as in (/ 1 2)");
  }
  const bool fraction_part = skip_one_of(rest, ".") && skip_digits(rest);
  if (!whole_part && !fraction_part) return Datum::Kind::name;
  if (skip_one_of(rest, "eE")) {
    skip_one_of(rest, "+-");
    if (!skip_digits(rest)) return Datum::Kind::name;
  }
  return rest.empty() ? Datum::Kind::real : Datum::Kind::name;
}

Datum hash_word(const Token& word) {
  const auto name = [&](const char* text) { return Datum{Datum::Kind::name, word.span, text, {}}; };
  if (word.text == "#t" || word.text == "#true") return name("true");
  if (word.text == "#f" || word.text == "#false") return name("false");
  const auto lacking = [&](std::string_view what, const char* hint) {
    return Error(ErrorKind::unsupported,
                 fmt::format("Scheme's {} are not part of this language", what), word.span, hint);
  };
  if (word.text == "#") throw lacking("vector literals, #(…),", "write (vector 1 2)");
  if (word.text.starts_with("#\\"))
    throw lacking("characters, like #\\a,", "write a string: \"a\"");
  throw lacking(fmt::format("# notations, like `{}`,", shorten(word.text, 20)),
                "the only ones here are #t and #f");
}

class Reader {
 public:
  Reader(const Source& source, std::size_t max_nesting, std::uint32_t origin, std::uint32_t start,
         Dialect dialect, bool folds_case)
      : source_(source),
        scanner_(std::string_view(source.text()).substr(start), origin + start, is_ari(), dialect),
        max_nesting_(max_nesting),
        folds_case_(folds_case),
        is_racket_(dialect.is_racket()) {}

  void each(const auto& take) {
    std::optional<Span> last_list;
    for (Token token = next(0); token.kind != Token::Kind::end; token = next(0)) {
      if (token.kind == Token::Kind::close) throw closes_nothing(token, last_list);
      Datum read = datum(std::move(token), 0);
      last_list = read.is_list() ? std::optional(read.span) : std::nullopt;
      take(std::move(read));
    }
  }

 private:
  [[nodiscard]] bool is_ari() const { return source_.notation() == Notation::ari; }
  [[nodiscard]] bool is_scheme() const { return source_.notation() == Notation::scheme; }

  // The next token that no `#;` comments out.
  Token next(std::size_t depth) {
    Token token = scanner_.next();
    for (; token.kind == Token::Kind::skip_next; token = scanner_.next()) after(token, depth + 1);
    return token;
  }

  // datum = WORD | STRING | "'" datum | list
  Datum datum(Token token, std::size_t depth) {
    if (token.kind == Token::Kind::open) return list(token, depth + 1);
    if (token.kind == Token::Kind::quote) return quotation(token, depth + 1);
    if (token.kind == Token::Kind::string) {
      return {Datum::Kind::string, token.span, std::move(token.text), {}};
    }
    if (is_ari()) return {Datum::Kind::name, token.span, std::move(token.text), {}};
    if (token.text == ".") throw misplaced_dot(token);
    if (folds_case_ && !token.text.starts_with("#\\")) token.text = lower_case(token.text);
    if (is_scheme() && (token.text == "#rx" || token.text == "#px")) return quotation(token, depth);
    if (is_scheme()) return scheme::atom_of(token);
    if (token.text.starts_with('#')) return hash_word(token);
    return {classify(token), token.span, std::move(token.text), {}};
  }

  Datum quotation(const Token& quote, std::size_t depth) {
    const char* keyword = quote.text == "`"              ? "quasiquote"
                          : quote.text == ","            ? "unquote"
                          : quote.text == ",@"           ? "unquote-splicing"
                          : quote.text == "#'"           ? "syntax"
                          : quote.text == "#`"           ? "quasisyntax"
                          : quote.text.starts_with("#,") ? "unsyntax"
                          : quote.text[0] == '#'         ? "regexp"
                                                         : "quote";
    Datum quoted = after(quote, depth);
    Datum form{Datum::Kind::list, {quote.span.begin, quoted.span.end}, "", {}};
    form.items.push_back({Datum::Kind::name, quote.span, keyword, {}});
    form.items.push_back(std::move(quoted));
    return form;
  }

  // list = "(" datum* ")" | "(" datum+ "." datum ")", or the same in square brackets
  Datum list(const Token& open, std::size_t depth) {
    check_depth(open, depth);
    Datum list{Datum::Kind::list, open.span, "", {}};
    Token token = next(depth);
    for (; !ends_list(token); token = next(depth)) {
      if (!list.is_list() && token.kind == Token::Kind::word && token.text == "." && is_racket_) {
        // Racket reads (a . < . b) as (< a b).
        std::rotate(list.items.begin(), list.items.end() - 1, list.items.end());
        list.kind = Datum::Kind::list;
        list.items.push_back(after(token, depth));
        continue;
      }
      if (!list.is_list()) throw misplaced_dot(token);
      if (token.kind == Token::Kind::word && token.text == "." && !list.items.empty() &&
          !is_ari()) {
        list.kind = Datum::Kind::dotted_list;
        list.items.push_back(after(token, depth));
      } else {
        list.items.push_back(datum(std::move(token), depth));
      }
    }
    check_closes(open, token);
    list.span.end = token.span.end;
    list.items.shrink_to_fit();
    if (is_scheme()) join_tail(list);
    if (open.text == "#(" && !list.is_list()) throw misplaced_dot(open);
    if (open.text == "#(") list.kind = Datum::Kind::vector;
    return list;
  }

  // The datum that must follow a quote, a dot or `#;`.
  Datum after(const Token& prefix, std::size_t depth) {
    check_depth(prefix, depth);
    Token token = next(depth);
    if (!ends_list(token)) return datum(std::move(token), depth);
    throw Error(ErrorKind::syntax,
                fmt::format("something must follow this `{}`", source_.text(prefix.span)),
                prefix.span);
  }

  static bool ends_list(const Token& token) {
    return token.kind == Token::Kind::close || token.kind == Token::Kind::end;
  }

  void check_depth(const Token& token, std::size_t depth) const {
    check_stack();
    if (depth > max_nesting_) throw nested_too_deeply("brackets", max_nesting_, token.span);
  }

  void check_closes(const Token& open, const Token& close) const {
    const std::string_view expected = open.text == "[" ? "]" : open.text == "{" ? "}" : ")";
    if (close.text == expected) return;
    const std::string opened =
        fmt::format("the bracket `{}` opened at {}", open.text, source_.where(open.span));
    if (close.kind == Token::Kind::end) {
      throw Unfinished(opened + " is never closed", open.span,
                       fmt::format("a `{}` is missing", expected));
    }
    throw Error(ErrorKind::syntax, fmt::format("this `{}` does not match {}", close.text, opened),
                close.span, fmt::format("close it with `{}`", expected));
  }

  [[nodiscard]] Error closes_nothing(const Token& close, std::optional<Span> last_list) const {
    std::string hint;
    if (last_list) {
      hint = fmt::format("the bracket opened at {} is already closed", source_.where(*last_list));
    }
    return {ErrorKind::syntax, fmt::format("this `{}` has no opening bracket to close", close.text),
            close.span, hint};
  }

  static Error misplaced_dot(const Token& token) {
    return {ErrorKind::syntax, "a dot stands only before the last item of a list, as in '(1 . 2)",
            token.span};
  }

  const Source& source_;
  Scanner scanner_;
  std::size_t max_nesting_;
  bool folds_case_;
  bool is_racket_;
};

}  // namespace

void join_tail(Datum& list) {
  const auto kind = list.is_list() ? Datum::Kind::name : list.items.back().kind;
  if (kind != Datum::Kind::list && kind != Datum::Kind::dotted_list) return;
  std::vector<Datum> tail = std::move(list.items.back().items);
  list.items.pop_back();
  list.items.insert(list.items.end(), std::make_move_iterator(tail.begin()),
                    std::make_move_iterator(tail.end()));
  list.kind = kind;
}

Error nested_too_deeply(std::string_view what, std::size_t max_nesting, Span span) {
  return {ErrorKind::limit,
          fmt::format("{} nest more than {} deep", what, with_commas(max_nesting)) +
              advice("; --max-nesting raises the limit"),
          span};
}

std::vector<Datum> read_data(const Source& source, std::size_t max_nesting, std::uint32_t origin,
                             std::uint32_t start) {
  const auto header =
      source.notation() == Notation::scheme ? scheme::read_header(source, start) : std::nullopt;
  std::vector<Datum> data;
  Reader(source, max_nesting, origin, header ? header->end : start,
         scheme::dialect_of(source, start), header && header->folds_case)
      .each([&](Datum datum) { data.push_back(std::move(datum)); });
  return data;
}

void for_each_datum(const Source& source, std::size_t max_nesting, const DatumVisitor& visit) {
  Reader(source, max_nesting, 0, 0, {}, false).each(visit);
}

}  // namespace funarg
