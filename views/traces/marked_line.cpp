#include "views/traces/marked_line.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>
#include <range/v3/algorithm/count.hpp>

#include "support/advice.hpp"
#include "support/text.hpp"
#include "syntax/children.hpp"
#include "syntax/printing/printer.hpp"

namespace funarg {
namespace {

constexpr std::size_t readable_line = 1200;
constexpr char open_redex = '\1';
constexpr char close_redex = '\2';
constexpr char open_result = '\3';
constexpr char close_result = '\4';

std::vector<MarkedRow> split_at_marks(std::string_view text, bool brackets) {
  std::vector<MarkedRow> rows;
  Piece piece;
  const auto end_piece = [&] {
    if (!piece.text.empty()) rows.back().push_back(piece);
    piece.text.clear();
  };
  const auto open = [&](bool& inside, const char* bracket) {
    end_piece();
    inside = true;
    if (brackets) piece.text += bracket;
  };
  const auto close = [&](bool& inside, const char* bracket) {
    if (brackets) piece.text += bracket;
    end_piece();
    inside = false;
  };
  for (const std::string_view row : split_lines(text)) {
    const std::size_t indent = row.find_first_not_of(' ');
    rows.emplace_back();
    if (indent > 0) rows.back().push_back({std::string(indent, ' ')});
    for (const char byte : row.substr(indent)) {
      switch (byte) {
        case open_redex: open(piece.in_redex, "«"); break;
        case close_redex: close(piece.in_redex, "»"); break;
        case open_result: open(piece.in_result, result_brackets(Dialect::current).first); break;
        case close_result: close(piece.in_result, result_brackets(Dialect::current).second); break;
        default: piece.text += byte;
      }
    }
    end_piece();
  }
  return rows;
}

}  // namespace

// The line with a hole where its redex is, and under that the redex.
MarkedLine LineMarker::next_in_context(const TraceLine& line) {
  constexpr std::size_t heading = 8;
  const InDialect in_dialect(line.dialect);
  const Node& redex = subterm_at(*line.program, *line.redex);
  TraceLine context = line;
  context.shows_context = false;
  context.program =
      replaced_at(line.program, *line.redex, make_term(Use{{Name("□")}}, redex.span()));
  context.redex.reset();
  context.results.clear();
  const std::size_t width = options_.width - std::min(heading, options_.width / 2);
  const std::size_t whole_width = std::exchange(options_.width, width);
  MarkedLine marked = next(context);
  options_.width = whole_width;
  const PrintOptions print{.width = width,
                           .elide_beyond = options_.elides ? readable_line / 2 : one_line,
                           .marks = {{{}, open_redex, close_redex}}};
  std::vector<MarkedRow> rows = split_at_marks(print_term(redex, print), false);
  for (const auto& [part, name] : {std::pair(&marked.term, "context "), {&rows, "redex   "}}) {
    for (MarkedRow& row : *part)
      row.insert(row.begin(), {&row == part->data() ? name : std::string(heading, ' ')});
  }
  marked.term.insert(marked.term.end(), rows.begin(), rows.end());
  return marked;
}

// With as many rows to write on as the answer takes.
MarkedLine LineMarker::blank_for(TraceLine line) const {
  constexpr std::size_t longest_blank = 40;
  line.is_blank = false;
  const MarkedLine answer = LineMarker(*this).next(line);
  const MarkedRow blank{{std::string(std::min(options_.width, longest_blank), '_')}};
  return {{}, std::vector(answer.term.size(), blank), {}};
}

// Under call by need, the step may happen in there. A trace that substitutes shows its store as a
// whole, so for that any change makes all of it new.
std::vector<std::size_t> LineMarker::new_in_store(const TraceLine& line) {
  std::vector<std::string> texts;
  for (std::size_t i = 0; i < line.store_size; ++i)
    texts.push_back(print_statements(*line.program, i, i + 1));
  const std::vector<std::string> shown = std::exchange(shown_store_, texts);
  std::vector<std::size_t> news;
  for (std::size_t i = 0; i < texts.size(); ++i) {
    const bool is_new = line.kept ? ranges::count(shown, texts[i]) == 0 : i == 0 && texts != shown;
    if (is_new || (line.redex && line.redex->at(0) == i)) news.push_back(i);
    if (!line.kept && !news.empty()) break;
  }
  return news;
}

MarkedLine LineMarker::next(const TraceLine& line) {
  if (line.is_blank) return blank_for(line);
  if (line.shows_context && line.redex) return next_in_context(line);
  constexpr std::size_t bar_beside_store = 2;

  const InDialect in_dialect(line.dialect);
  const std::size_t end = line.program->as<Block>()->statements.size();
  const std::vector<std::size_t> news = new_in_store(line);
  const std::size_t store_length =
      count_characters(print_statements(*line.program, 0, line.store_size));
  const std::size_t longest =
      std::max(news.empty() ? 0 : store_length, count_characters(line.text) - store_length);

  const bool elides = options_.elides && longest > readable_line;
  PrintOptions print{.elide_beyond = elides ? readable_line / 2 : one_line,
                     .mark_columns = options_.brackets ? 1U : 0U};
  if (line.redex) print.marks.push_back({*line.redex, open_redex, close_redex});
  for (const Path& result : line.results)
    print.marks.push_back({result, open_result, close_result});
  const auto rows = [&](std::size_t first, std::size_t last, std::size_t width) {
    print.width = width;
    return split_at_marks(print_statements(*line.program, first, last, print), options_.brackets);
  };
  MarkedLine marked{{}, rows(line.store_size, end, options_.width), remarks_on(line)};
  const std::size_t beside_bar = std::max(options_.width, bar_beside_store) - bar_beside_store;
  const auto add_to_store = [&](const std::vector<MarkedRow>& more) {
    marked.store.insert(marked.store.end(), more.begin(), more.end());
  };
  if (line.kept) {
    const PrintOptions plain{beside_bar, options_.elides ? readable_line : one_line};
    for (const Term& definition : line.kept->definitions)
      add_to_store(split_at_marks(print_term(*definition, plain), false));
    for (const std::size_t index : news) add_to_store(rows(index, index + 1, beside_bar));
  } else if (!news.empty()) {
    add_to_store(rows(0, line.store_size, beside_bar));
  }
  if (elides || (line.kept && line.kept->is_elided))
    marked.remarks.push_back("long parts are elided as …" + advice("; --full shows them"));
  return marked;
}

std::string rule_name(const TraceLine& line) {
  const InDialect in_dialect(line.dialect);
  if (line.is_blank) return "?";
  if (!line.label.empty()) return line.label;
  return line.rule ? rule_label(*line.rule, line.user_rule.number) : "start";
}

std::vector<std::string> remarks_on(const TraceLine& line) {
  constexpr std::size_t longest_output = 200;
  std::vector<std::string> remarks;
  if (line.rule == Rule::user) remarks.push_back(line.user_rule.text);
  if (line.dropped_for) {
    remarks.push_back(fmt::format("the statement fails with the error {}, and the run goes on",
                                  spelling(*line.dropped_for)));
  }
  for (const auto& [from, to] : line.renamings) {
    remarks.push_back(fmt::format("{}renames `{}` to `{}`",
                                  line.dialect.is_lambda_calculus ? "α " : "", from.text(),
                                  to.text()));
  }
  if (!line.output.empty())
    remarks.push_back("prints " + quote_string(shorten(line.output, longest_output)));
  if (line.kept && !line.kept->verdict.empty()) remarks.push_back(line.kept->verdict);
  return remarks;
}

}  // namespace funarg
