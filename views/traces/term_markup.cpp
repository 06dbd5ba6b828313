#include "views/traces/term_markup.hpp"

#include <array>

#include <fmt/format.h>

#include "support/stack.hpp"
#include "syntax/printing/printer.hpp"
#include "views/escape.hpp"

namespace funarg {
namespace {

constexpr std::size_t longest_markup = 3000;
constexpr char redex_mark = 'r';
constexpr char result_mark = 's';

void add_markup(const Box& box, std::string& markup) {
  check_stack();
  constexpr std::array styles{"", "call", "body", "words", "lines", "operands", "glued", "braces"};
  const bool is_atom = box.style == Box::Style::atom;
  const auto has = [&](char mark) { return box.opening.find(mark) != std::string::npos; };
  markup += is_atom ? "<i" : fmt::format("<b s={}", styles.at(static_cast<std::size_t>(box.style)));
  if (!box.opening.empty())
    markup += fmt::format(R"( class="{} {}")", has(redex_mark) ? "redex" : "",
                          has(result_mark) ? "result" : "");
  if (is_atom) return void(markup += ">" + html_text(box.text) + "</i>");
  if (box.header > 0) markup += fmt::format(" h={}", box.header);
  if (!box.text.empty()) markup += fmt::format(R"( t="{}")", html_text(box.text));
  if (!box.suffix.empty()) markup += fmt::format(R"( x="{}")", html_text(box.suffix));
  markup += ">";
  for (const Box& item : box.items) add_markup(item, markup);
  markup += "</b>";
}

}  // namespace

bool is_too_long_for_markup(const TraceLine& line) {
  return line.text.size() > longest_markup || (line.kept && line.kept->is_elided);
}

std::string term_markup(const TraceLine& line, SlideShape shape, bool elides) {
  const InDialect in_dialect(line.dialect);
  PrintOptions options{
      .elide_beyond = elides && line.text.size() > longest_markup ? longest_markup / 3 : one_line};
  if (line.redex) options.marks.push_back({*line.redex, redex_mark, redex_mark});
  for (const Path& result : line.results)
    options.marks.push_back({result, result_mark, result_mark});
  const auto part = [&](std::size_t first, std::size_t last) {
    std::string markup;
    const Box all = box_of_statements(*line.program, first, last, options);
    if (all.style != Box::Style::statements) add_markup(all, markup);
    for (const Box& item :
         all.style == Box::Style::statements ? std::span(all.items) : std::span<const Box>())
      add_markup(item, markup);
    return markup;
  };
  return fmt::format("<div data-shape={}{}><div>{}</div><div>{}</div></div>",
                     std::array{"start", "step", "board"}.at(static_cast<std::size_t>(shape)),
                     line.kept && line.dialect.is_racket() ? " data-square" : "",
                     part(0, line.store_size),
                     part(line.store_size, line.program->as<Block>()->statements.size()));
}

}  // namespace funarg
