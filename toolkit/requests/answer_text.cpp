#include "toolkit/requests/answer_text.hpp"

#include <fmt/format.h>
#include <range/v3/algorithm/count.hpp>

#include "support/overloaded.hpp"
#include "toolkit/compare/comparison_table.hpp"
#include "toolkit/show/pairs_report.hpp"
#include "views/walk_view.hpp"

namespace funarg {
namespace {

std::string summary_of(const std::vector<Deck>& decks) {
  std::string text;
  for (const Deck& deck : decks) {
    const auto shown =
        static_cast<std::size_t>(ranges::count(deck.slides, false, &Slide::is_hidden));
    text += fmt::format("{}: {}; {}\n", deck.engine, count_of(shown, "slide"), deck.ending);
  }
  return text;
}

}  // namespace

std::string AnswerText::of(const WalkStep& step) const {
  if (step.is_only_in_json) return "";
  return walk_line_text(step.line, source, terminal) +
         (step.frames ? frames_under_step(*step.frames, terminal) : "");
}

std::string AnswerText::of(const Answer& answer) {
  const Request& request = plan.request;
  const auto of_run = [&](const auto& steps, const std::string& ending, const Outcome& outcome) {
    std::string text;
    for (const auto& step : steps) text += of(step);
    return outcome.error ? text : text + "\n" + ending + "\n";
  };
  return std::visit(
      Overloaded{
          [](const answers::Run& a) { return statistics_text(a.result.statistics); },
          [](const answers::Check& /*a*/) { return std::string(); },
          [&](const answers::Trace& a) { return of_run(a.lines, a.ending, a.result.outcome); },
          [&](const answers::Walk& a) { return of_run(a.steps, a.ending, a.result.outcome); },
          [&](const answers::Step& a) {
            return of(WalkStep{a.moment.line, a.moment.snapshot});
          },
          [&](const answers::Rewrite& a) {
            if (!request.quiet) return of_run(a.lines, a.ending, a.outcome);
            return a.outcome.error ? "" : a.outcome.value + "\n";
          },
          [&](const Comparison& a) {
            return comparison_text(a, *script, terminal, request.explain) +
                   (request.stats ? "\n" + table_text(statistics_table(a, "engine"), terminal)
                                  : "");
          },
          [&](const AnswerDiagnosis& a) { return diagnosis_text(a, *script, terminal); },
          [](const Drawing& a) { return a.text; },
          [](const answers::Slides& a) { return summary_of(a.decks); },
          [](const answers::Steps& a) { return summary_of(a.decks); },
          [](const answers::Pass& a) { return a.text; },
          [&](const answers::Overlaps& a) {
            return pairs_text(a.found, plan.limits.max_steps.value(), terminal);
          },
      },
      answer);
}

}  // namespace funarg
