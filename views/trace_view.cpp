#include "views/trace_view.hpp"

#include <fmt/core.h>

#include "syntax/printer.hpp"
#include "views/marked_line.hpp"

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

std::string TraceView::legend() const {
  return fmt::format("{} marks the next redex, and {} what the last step put in.\n\n",
                     terminal_.paint(Tone::attention, "«…»"), terminal_.paint(Tone::good, "{…}"));
}

std::string TraceView::next(const TraceLine& line) {
  const std::size_t width = terminal_.width_after(margin);
  const MarkedLine marked = mark_line(line, {width, true, elides_});
  std::vector<std::string> rows;
  const std::string store = print_statements(*line.program, 0, line.store_size);
  if (store != shown_store_) {
    // The bar stands beside the store.
    for (const MarkedRow& row : mark_line(line, {width - 2, true, elides_}).store) {
      rows.push_back(terminal_.paint(Tone::faint, "│ ") + row_text(row, terminal_));
    }
    shown_store_ = store;
  }
  for (const MarkedRow& row : marked.term) rows.push_back(row_text(row, terminal_));
  std::vector<std::string> remarks = remarks_on(line);
  if (marked.is_elided) remarks.emplace_back("long parts are elided as …; --full shows them");
  for (const std::string& remark : remarks)
    rows.push_back(terminal_.paint(Tone::faint, "; " + remark));

  const std::string rule = fmt::format("{:<11}", line.rule ? spelling(*line.rule) : "start");
  std::string text = fmt::format("{:>3}  {} ", number_++, terminal_.paint(Tone::strong, rule));
  for (const std::string& row : rows) {
    text.append(&row == rows.data() ? 0 : margin, ' ').append(row).append("\n");
  }
  return text;
}

}  // namespace funarg
