#include "views/source_label.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>
#include <range/v3/algorithm/count_if.hpp>

#include "support/text.hpp"
#include "views/dot.hpp"

namespace funarg {
namespace {

bool holds_code(std::string_view line) {
  line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
  return !line.empty() && !line.starts_with(';') && !line.starts_with("//");
}

// Its offset is in the whole source.
struct SourcePiece {
  std::string_view text;
  std::size_t offset;
};

// It breaks at a space, before a bracket if it can, and gives up after a few pieces.
std::vector<SourcePiece> broken(SourcePiece line, std::size_t columns, std::size_t indent) {
  constexpr std::size_t most_pieces = 8;
  std::vector<SourcePiece> pieces;
  while (!line.text.empty() && pieces.size() < most_pieces) {
    std::string_view piece =
        take_characters(line.text, pieces.empty() ? columns : columns - indent);
    std::size_t space = piece.rfind(" (");
    if (space == std::string_view::npos || space < piece.size() / 2) space = piece.rfind(' ');
    if (piece.size() < line.text.size() && space != std::string_view::npos &&
        space > piece.find_first_not_of(" \t"))
      piece = piece.substr(0, space + 1);
    pieces.push_back({piece, line.offset});
    line = {line.text.substr(piece.size()), line.offset + piece.size()};
  }
  return pieces;
}

void add_marked(diagram::Phrase& phrase, SourcePiece piece, Span current, Span binder) {
  const std::size_t margin = piece.text.find_first_not_of(" \t");
  for (std::size_t i = 0; i < piece.text.size(); ++i) {
    const auto is_in = [&](Span span) {
      return i >= margin && span.begin <= piece.offset + i && piece.offset + i < span.end;
    };
    const std::string_view colour = is_in(binder)    ? dot::blue
                                    : is_in(current) ? dot::orange
                                                     : dot::ink;
    if (phrase.back().colour != colour) phrase.push_back({"", colour, colour != dot::ink, true});
    phrase.back().text += piece.text[i] == '\t' ? ' ' : piece.text[i];
  }
}

}  // namespace

std::string_view without_spoiler(std::string_view line) {
  bool in_string = false;
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (line[i] == '\\')
      ++i;
    else if (line[i] == '"')
      in_string = !in_string;
    if (in_string || i >= line.size() || (line[i] != ';' && line.substr(i, 2) != "//")) continue;
    const std::string_view comment =
        line.substr(std::min(line.find_first_not_of(";/ ", i), line.size()));
    const std::string_view word = comment.substr(0, comment.find_first_of(" :"));
    // In the infix notation a semicolon also ends a statement, and then stays.
    const bool is_statement_end =
        line[i] == ';' &&
        line.substr(i, line.size() - comment.size() - i).find('/') != std::string_view::npos;
    if ((word == "expect" || word == "output" || word == "try") && !is_statement_end)
      return line.substr(0, i);
  }
  return line;
}

std::vector<diagram::Phrase> source_lines(const Source& source, Span current, Span binder,
                                          std::size_t columns) {
  constexpr std::size_t lines_around = 11;
  constexpr std::ptrdiff_t most_lines = 25;
  if (current.in_library() || current.end - current.begin == source.text().size()) current = {};
  const std::vector<std::string_view> all = split_lines(source.text());
  const bool is_whole = ranges::count_if(all, [](std::string_view line) {
                          return holds_code(without_spoiler(line));
                        }) <= most_lines;
  const std::size_t centre = source.line_number(current.begin);
  std::vector<diagram::Phrase> lines;
  bool is_skipping = false;
  for (std::size_t number = 1; number <= all.size(); ++number) {
    const std::string_view line = without_spoiler(all[number - 1]);
    if (!holds_code(line)) continue;
    const bool has_binder = !binder.empty() && source.line_number(binder.begin) == number;
    const bool is_far = !is_whole && !has_binder &&
                        (number + lines_around < centre || number > centre + lines_around);
    if (!std::exchange(is_skipping, is_far) && is_far)
      lines.push_back({diagram::code("    …", dot::grey)});
    if (is_far) continue;
    const std::size_t indent = std::min(line.find_first_not_of(" \t") + 4, columns / 2);
    const std::vector<SourcePiece> pieces = broken(
        {line, static_cast<std::size_t>(line.data() - source.text().data())}, columns, indent);
    for (const SourcePiece& piece : pieces) {
      const std::string margin = &piece == pieces.data()
                                     ? fmt::format("{:>3} ", source.shown_number(number))
                                     : std::string(4 + indent, ' ');
      add_marked(lines.emplace_back(diagram::Phrase{diagram::code(margin, dot::grey)}), piece,
                 current, binder);
    }
    if (pieces.back().text.end() != line.end())
      lines.back().push_back(diagram::code("…", dot::grey));
  }
  return lines;
}

}  // namespace funarg
