#include "syntax/scheme/header.hpp"

#include <array>

#include <fmt/format.h>
#include <range/v3/algorithm/find_if.hpp>

#include "support/text.hpp"
#include "syntax/scanner.hpp"

namespace funarg::scheme {
namespace {

using Family = Dialect::Family;

struct Language {
  std::string_view names;  // Each has a space on both sides.
  Dialect dialect;
};

constexpr auto languages = std::to_array<Language>({
    {" sicp r5rs r7rs neil/sicp ", {.family = Family::scheme}},
    {" racket racket/base ", {.family = Family::racket}},
    {" plai ", {.family = Family::racket, .is_plai = true}},
    {" scheme scheme/base ", {.family = Family::racket, .writes_results = true}},
    {" mzscheme eopl eopl.ss ",
     {.family = Family::racket, .writes_results = true, .shows_no_value = true}},
    {" htdp/bsl htdp-beginner-reader.ss ", {.family = Family::htdp, .writes_cons = true}},
    {" htdp/bsl+ htdp/isl htdp/isl+ htdp/asl htdp-beginner-abbr-reader.ss "
     "htdp-intermediate-reader.ss"
     " htdp-intermediate-lambda-reader.ss htdp-advanced-reader.ss ",
     {.family = Family::htdp}},
});

Dialect dialect_named(const std::string& name, Span span) {
  const auto* language = ranges::find_if(languages, [&](const Language& known) {
    return known.names.find(" " + name + " ") != std::string_view::npos;
  });
  if (language != languages.end()) {
    Dialect dialect = language->dialect;
    dialect.shows_each = !dialect.shows_no_value;
    dialect.runs_in_racket = true;
    return dialect;
  }
  if (name == "read.ss") {
    throw Error(ErrorKind::unsupported,
                "DrRacket's format for files with images or comment boxes is not supported", span,
                "use Save Other, Save Definitions as Text");
  }
  throw Error(ErrorKind::unsupported,
              fmt::format("the language `{}` is not supported", shorten(name, 40)), span,
              "there are racket, eopl, plai, sicp, r5rs and the teaching languages of HtDP, and no "
              "language with types");
}

// Gives the first string inside the brackets that come next, and where they end.
std::pair<std::string, std::uint32_t> skip_brackets(Scanner& scanner) {
  std::string first_string;
  for (std::size_t depth = 0;;) {
    const Token token = scanner.next();
    if (token.kind == Token::Kind::string && first_string.empty()) first_string = token.text;
    if (token.kind == Token::Kind::open) ++depth;
    if (token.kind == Token::Kind::close && depth > 0) --depth;
    if (depth == 0 || token.kind == Token::Kind::end) return {first_string, token.span.end};
  }
}

}  // namespace

std::optional<Header> read_header(const Source& source, std::uint32_t start) {
  Scanner scanner(std::string_view(source.text()).substr(start), start, false, {Family::scheme});
  const Token first = scanner.next();
  if (first.kind == Token::Kind::open && start == 0 && scanner.next().text == "module") {
    const Token name = scanner.next();
    if (name.kind != Token::Kind::word) return std::nullopt;
    Token language = scanner.next();
    if (language.kind == Token::Kind::open && scanner.next().text == "lib")
      language = scanner.next();
    return Header{dialect_named(language.text, language.span), start};
  }
  if (first.kind != Token::Kind::word) return std::nullopt;
  if (first.text == "#reader") {
    const auto [reader, end] = skip_brackets(scanner);
    const Dialect dialect = dialect_named(reader, {first.span.begin, end});
    return Header{dialect, skip_brackets(scanner).second};  // Those hold DrRacket's settings.
  }
  if (first.text == "#!r6rs" || first.text == "#!r7rs")
    return Header{source.dialect(), first.span.end};
  if (first.text != "#lang") return std::nullopt;
  Token name = scanner.next();
  if (name.text == "planet") name = scanner.next();
  name.text.erase(std::min(name.text.find(':'), name.text.size()));  // A package's version.
  return Header{dialect_named(name.text, {first.span.begin, name.span.end}), name.span.end,
                name.text == "r5rs"};
}

Dialect dialect_of(const Source& source, std::uint32_t start) {
  const auto header =
      source.notation() == Notation::scheme ? read_header(source, start) : std::nullopt;
  return header ? header->dialect : source.dialect();
}

bool announces_itself(std::string_view text) {
  try {
    Scanner scanner(text, 0, false, {Family::scheme});
    const Token first = scanner.next();
    if (first.kind == Token::Kind::word) return first.text == "#lang" || first.text == "#reader";
    return first.text == "(" && first.kind == Token::Kind::open && scanner.next().text == "import";
  } catch (const Error&) {
    return false;  // Reading it will say what is wrong.
  }
}

}  // namespace funarg::scheme
