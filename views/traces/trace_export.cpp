#include "views/traces/trace_export.hpp"

#include <fmt/format.h>

#include "syntax/printing/layout.hpp"
#include "views/escape.hpp"

namespace funarg {
namespace {

std::string latex_row(const MarkedRow& row) {
  std::string text;
  for (const Piece& piece : row) {
    std::string marked = latex_text(piece.text);
    if (piece.in_result) marked = fmt::format("\\textsl{{{}}}", marked);
    text += piece.in_redex ? "\\underline{\\smash{" + marked + "}\\vphantom{(}}" : marked;
  }
  return "\\texttt{" + text + "}";
}

// Markdown's emphasis cannot stop and start again, so a redex is made bold as a whole.
std::string markdown_row(const MarkedRow& row) {
  std::string text;
  bool is_bold = false;
  for (const Piece& piece : row) {
    if (piece.in_redex != is_bold) text += piece.in_redex ? "<b>" : "</b>";
    is_bold = piece.in_redex;
    text += markdown_text(piece.text);
  }
  return "<code>" + text + (is_bold ? "</b>" : "") + "</code>";
}

std::string html_rows(const std::vector<MarkedRow>& rows) {
  std::string html;
  for (const MarkedRow& row : rows) {
    for (const Piece& piece : row) {
      const std::string classes =
          std::string(piece.in_redex ? "redex " : "") + (piece.in_result ? "result" : "");
      html += classes.empty()
                  ? html_text(piece.text)
                  : fmt::format(R"(<span class="{}">{}</span>)", classes, html_text(piece.text));
    }
    html += '\n';
  }
  return html;
}

}  // namespace

std::string trace_latex(const std::vector<TraceLine>& lines, const std::string& conclusion,
                        std::size_t width, bool elides) {
  // Not braces: at the start of a frame, Beamer would take the group for its title.
  std::string text =
      "% The next redex is underlined, and what the last step put in is slanted.\n"
      "\\begingroup\\footnotesize\n\\begin{tabbing}\n000~~\\=match-guard~~\\=\\kill\n";
  LineMarker marker({width, false, elides});
  for (std::size_t number = 0; const TraceLine& line : lines) {
    const MarkedLine marked = marker.next(line);
    std::vector<std::string> rows;
    for (const MarkedRow& row : marked.store) rows.push_back("$|$~" + latex_row(row));
    for (const MarkedRow& row : marked.term) rows.push_back(latex_row(row));
    for (const std::string& remark : marked.remarks)
      rows.push_back("\\texttt{" + latex_text("; " + remark) + "}");
    text += fmt::format("{}\\>{}", line.number.value_or(number++), latex_text(rule_name(line)));
    for (const std::string& row : rows)
      text += (&row == rows.data() ? "\\>" : "\\>\\>") + row + "\\\\\n";
  }
  return text + fmt::format("\\>\\>\\texttt{{{}}}\n\\end{{tabbing}}\n\\endgroup\n",
                            latex_text(conclusion));
}

std::string trace_markdown(const std::vector<TraceLine>& lines, const std::string& conclusion,
                           bool elides) {
  const auto [open, close] = result_brackets(lines.empty() ? Dialect{} : lines[0].dialect);
  std::string text = fmt::format(
      "| step | rule | term, with the next «redex» and the last {}result{} |\n|--:|---|---|\n",
      open, close);
  LineMarker marker({one_line, true, elides});
  for (std::size_t number = 0; const TraceLine& line : lines) {
    const MarkedLine marked = marker.next(line);
    std::string term;
    for (const MarkedRow& row : marked.store) term += "store: " + markdown_row(row) + "<br>";
    for (const MarkedRow& row : marked.term) term += markdown_row(row);
    for (const std::string& remark : marked.remarks) term += "<br>" + markdown_text(remark);
    text += fmt::format("| {} | {} | {} |\n", line.number.value_or(number++),
                        markdown_text(rule_name(line)), term);
  }
  return text + "\n" + markdown_text(conclusion) + "\n";
}

std::string trace_line_html(const TraceLine& line, bool elides) {
  constexpr std::size_t width = 54;
  const MarkedLine marked = LineMarker({width, false, elides}).next(line);
  const std::string store =
      marked.store.empty() ? ""
                           : fmt::format(R"(<pre class="store">{}</pre>)", html_rows(marked.store));
  return fmt::format("{}<pre>{}</pre>", store, html_rows(marked.term));
}

std::string blackboard_html(std::vector<std::string>& board, const std::string& line) {
  constexpr std::size_t most_earlier = 9;
  std::string html;
  for (const std::string& earlier : board)
    html += fmt::format(R"(<div class="earlier">{}</div>)", earlier);
  board.push_back(line);
  if (board.size() > most_earlier) board.erase(board.begin());
  return html + step_html("", std::nullopt, line);
}

std::string step_html(const std::string& before, std::optional<Rule> rule, const std::string& after,
                      const std::string& label) {
  const std::string earlier =
      rule ? fmt::format(R"(<div class="before">{}</div><p class="rule">↓ {}</p>)", before,
                         label.empty() ? rule_label(*rule, 0) : html_text(label))
           : "";
  return fmt::format(R"({}<div class="after">{}</div>)", earlier, after);
}

}  // namespace funarg
