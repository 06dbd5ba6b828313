#include "views/traces/worksheet.hpp"

#include <charconv>
#include <optional>

#include <fmt/format.h>

#include "support/usage_error.hpp"
#include "views/traces/trace_export.hpp"

namespace funarg {
namespace {

std::optional<std::size_t> step_number(std::string_view text) {
  std::size_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc() && end == text.data() + text.size() ? std::optional(number)
                                                                  : std::nullopt;
}

bool is_chosen_by(std::string_view choice, const TraceLine& line) {
  if (!line.rule) return false;
  const std::size_t dash = choice.find('-');
  const auto first = step_number(choice.substr(0, dash));
  const auto last = dash == std::string_view::npos ? first : step_number(choice.substr(dash + 1));
  if (first && last) return line.number >= first && line.number <= last;
  return choice == "all" || choice == spelling(*line.rule);
}

}  // namespace

Worksheet make_worksheet(const std::vector<TraceLine>& lines,
                         const std::vector<std::string>& choices) {
  std::vector<bool> is_blank(lines.size());
  for (const std::string& choice : choices) {
    bool chooses = false;
    for (std::size_t i = 1; i < lines.size(); ++i) {
      if (is_chosen_by(choice, lines[i])) chooses = is_blank[i] = true;
    }
    if (chooses || lines.empty()) continue;
    throw UsageError(
        fmt::format("--blank {} chooses none of this trace's steps, of which the last is {}",
                    choice, lines.back().number.value_or(0)),
        "write numbers, ranges, rules or `all`, as in --blank 2,4-6,call");
  }
  Worksheet sheet{lines, {}, !lines.empty() && is_blank.back()};
  for (std::size_t i = 1; i < lines.size(); ++i) {
    if (!is_blank[i]) continue;
    sheet.key.push_back(lines[i]);
    sheet.questions[i].is_blank = true;
    // Finding the redex is a part of the question.
    sheet.questions[i - 1].redex.reset();
  }
  return sheet;
}

std::string worksheet_latex(const Worksheet& sheet, const std::string& conclusion,
                            std::size_t width, bool elides) {
  return trace_latex(sheet.questions, sheet.hides_result ? "" : conclusion, width, elides) +
         "\\clearpage\\noindent\\textbf{Key}\n" + trace_latex(sheet.key, conclusion, width, elides);
}

std::string worksheet_markdown(const Worksheet& sheet, const std::string& conclusion, bool elides) {
  return trace_markdown(sheet.questions, sheet.hides_result ? "" : conclusion, elides) +
         "\n---\n\n**Key**\n\n" + trace_markdown(sheet.key, conclusion, elides);
}

}  // namespace funarg
