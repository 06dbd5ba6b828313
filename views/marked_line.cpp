#include "views/marked_line.hpp"

#include <fmt/core.h>

#include "support/text.hpp"
#include "syntax/children.hpp"
#include "syntax/printer.hpp"

namespace funarg {
namespace {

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
        case open_result: open(piece.in_result, "{"); break;
        case close_result: close(piece.in_result, "}"); break;
        default: piece.text += byte;
      }
    }
    end_piece();
  }
  return rows;
}

}  // namespace

MarkedLine mark_line(const TraceLine& line, const MarkingOptions& options) {
  constexpr std::size_t readable_length = 1200;
  MarkedLine marked;
  marked.is_elided = options.elides && count_characters(line.text) > readable_length;
  PrintOptions print{.width = options.width,
                     .elide_beyond = marked.is_elided ? readable_length / 2 : one_line,
                     .mark_columns = options.brackets ? 1U : 0U};
  if (line.redex) print.marks.push_back({*line.redex, open_redex, close_redex});
  for (const Path& result : line.results)
    print.marks.push_back({result, open_result, close_result});

  const std::size_t end = line.program->as<Block>()->statements.size();
  const auto rows = [&](std::size_t first, std::size_t last) {
    return split_at_marks(print_statements(*line.program, first, last, print), options.brackets);
  };
  marked.store = rows(0, line.store_size);
  marked.term = rows(line.store_size, end);
  return marked;
}

std::vector<std::string> remarks_on(const TraceLine& line) {
  constexpr std::size_t longest_output = 200;
  std::vector<std::string> remarks;
  for (const auto& [from, to] : line.renamings) {
    remarks.push_back(fmt::format("renames `{}` to `{}`", from.text(), to.text()));
  }
  if (!line.output.empty())
    remarks.push_back("prints " + quote_string(shorten(line.output, longest_output)));
  return remarks;
}

}  // namespace funarg
