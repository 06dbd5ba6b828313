#include "views/traces/trace_view.hpp"

#include <fmt/format.h>

#include "support/text.hpp"

namespace funarg {
namespace {

constexpr std::size_t margin = 17;

std::string row_text(const MarkedRow& row, const Terminal& terminal) {
  std::string text;
  for (const Piece& piece : row) {
    const Tone unmarked = piece.in_result ? Tone::good : Tone::plain;
    text += terminal.paint(piece.in_redex ? Tone::attention : unmarked, piece.text);
  }
  return text;
}

}  // namespace

TraceView::TraceView(const Terminal& terminal, bool elides)
    : terminal_(terminal), marker_({terminal.width_after(margin), true, elides}) {}

std::string TraceView::legend() const {
  const auto [open, close] = result_brackets(dialect_);
  return fmt::format("{} marks the next redex, and {} what the last step put in.\n",
                     terminal_.paint(Tone::attention, "«…»"),
                     terminal_.paint(Tone::good, fmt::format("{}…{}", open, close)));
}

std::string TraceView::next(const TraceLine& line) {
  dialect_ = line.dialect;
  const MarkedLine marked = marker_.next(line);
  std::vector<std::string> rows;
  for (const MarkedRow& row : marked.store)
    rows.push_back(terminal_.paint(Tone::faint, "│ ") + row_text(row, terminal_));
  for (const MarkedRow& row : marked.term) rows.push_back(row_text(row, terminal_));
  for (const std::string& remark : marked.remarks)
    rows.push_back(terminal_.paint(Tone::faint, "; " + remark));

  const std::string rule = fmt::format("{:<11}", shorten(rule_name(line), 11));
  std::string text = fmt::format("{:>3}  {} ", line.number.value_or(number_++),
                                 terminal_.paint(Tone::strong, rule));
  for (const std::string& row : rows) {
    text.append(&row == rows.data() ? 0 : margin, ' ').append(row).append("\n");
  }
  return text;
}

}  // namespace funarg
