#include "cli/presenter.hpp"

#include <utility>

#include "cli/files/picture_files.hpp"
#include "toolkit/compare/comparison_table.hpp"
#include "toolkit/service/json.hpp"
#include "views/escape.hpp"
#include "views/traces/trace_export.hpp"
#include "views/traces/worksheet.hpp"
#include "views/walk_view.hpp"

namespace funarg {

Request request_in(const Options& options) {
  Request request = options;
  request.width = chosen_terminal(options).width;
  request.frames = options.frames || options.interactive;
  return request;
}

std::string table_as_asked(const Table& table, const Options& options) {
  return options.format == "markdown" ? table_markdown(table)
                                      : table_text(table, chosen_terminal(options));
}

Presenter::Presenter(const Options& options, const Plan& plan)
    : options_(options), plan_(options.json ? for_json(plan) : plan) {
  if (options.quiet && (options.interactive || options.format != "text"))
    throw UsageError("--quiet keeps no steps, so it goes with neither --format nor --interactive");
  if (!options.blank.empty() && (options.format == "text" || options.json))
    throw UsageError("--blank makes a worksheet, in LaTeX or in Markdown",
                     "add --format latex or --format markdown, without --json");
  if (options.interactive) require_terminal();
  check_picture_files(options);
}

Exit Presenter::present(const Script& script) {
  const InDialect in_dialect(script.program.dialect);
  script_ = &script;
  return present(script.source,
                 [&](const Listeners& live) { return answer_for(plan_, script, live); });
}

Exit Presenter::present(trs::RuleSystem& system, const trs::Tree& term, const Source& rules) {
  return present(rules,
                 [&](const Listeners& live) { return answer_for(plan_, system, term, live); });
}

Exit Presenter::refuse(const Error& error, const Source& source) const {
  const Exit status = report(error, source);
  if (options_.json) write_out(json::ill_formed(plan_, error, source));
  return status;
}

Exit Presenter::present(const Source& source, const std::function<Answer(const Listeners&)>& ask) {
  text_.emplace(AnswerText{plan_, source, script_, terminal_});
  try {
    const Answer answer = ask(listeners());
    const std::vector<std::string> files = write_picture_files(answer, source, options_);
    // On its own screen, which would hide an error that was reported before it.
    std::visit(
        [&](const auto& run) {
          if constexpr (requires { run.ending; }) {
            if (options_.interactive) step_through(screens_, run.ending);
          }
        },
        answer);
    const Outcome ending = ending_of(answer);
    if (options_.command == Command::run && !options_.json) printout_.add_value(ending);
    const Exit status = report(ending, source);
    if (const auto* check = std::get_if<answers::Check>(&answer)) report(check->warnings, source);
    if (options_.json) {
      write_out(files.empty() ? json::answer(answer, source)
                              : json::drawing("", files, ending.error, source));
    } else if (files.empty()) {
      const auto* drawing = std::get_if<Drawing>(&answer);
      write_out(drawing                     ? picture_as_asked(*drawing, options_)
                : options_.format == "text" ? text_->of(answer)
                                            : exported(answer));
    }
    return status;
  } catch (const Error& error) {
    return refuse(error, source);
  }
}

Listeners Presenter::listeners() {
  if (options_.json) return {};
  if (options_.format != "text") return {.keeps_terms = true};
  return {printout_.output(), [this](const TraceLine& line) { take(line); },
          [this](const WalkLine& line, const auto& snapshot) { take(line, snapshot); }};
}

void Presenter::take(const TraceLine& line) {
  if (options_.interactive)
    return screens_.push_back(
        {text_->of(line), text_->trace.legend(), line.nesting, line_of(redex_span(line))});
  const bool is_first = !std::exchange(has_begun_trace_, true);
  const std::string text = text_->of(line);
  write_out((is_first && !options_.context ? text_->trace.legend() + "\n" : "") + text);
}

void Presenter::take(const WalkLine& line, const std::function<Snapshot()>& snapshot) {
  if (!options_.interactive)
    return write_out(
        text_->of(WalkStep{line, options_.frames ? std::optional(snapshot()) : std::nullopt}));
  const std::string text = text_->of(WalkStep{line, std::nullopt});
  const Span span = line.own_span();
  const std::string place = span.empty() && line.span.in_library()
                                ? ""
                                : excerpt(span, text_->source, terminal_, Tone::attention) + "\n";
  screens_.push_back(
      {text, place + frames_text(snapshot(), terminal_), line.nesting, line_of(span)});
}

std::size_t Presenter::line_of(Span span) const {
  return span.empty() || span.in_library()
             ? 0
             : text_->source.shown_number(text_->source.line_number(span.begin));
}

std::string Presenter::exported(const Answer& answer) const {
  if (const auto* comparison = std::get_if<Comparison>(&answer)) {
    const std::string failure = common_failure(*comparison, text_->source);
    return (failure.empty() ? table_markdown(comparison_table(*comparison))
                            : markdown_text(failure) + "\n") +
           (options_.stats ? "\n" + table_markdown(statistics_table(*comparison, "engine")) : "");
  }
  const auto of_trace = [&](const auto& run) {
    constexpr std::size_t width_of_a_slide = 48;
    const std::size_t width = options_.width.value_or(width_of_a_slide);
    const bool is_markdown = options_.format == "markdown";
    if (!options_.blank.empty()) {
      const Worksheet sheet = make_worksheet(run.lines, options_.blank);
      return is_markdown ? worksheet_markdown(sheet, run.ending, !options_.full)
                         : worksheet_latex(sheet, run.ending, width, !options_.full);
    }
    return is_markdown ? trace_markdown(run.lines, run.ending, !options_.full)
                       : trace_latex(run.lines, run.ending, width, !options_.full);
  };
  const auto* trace = std::get_if<answers::Trace>(&answer);
  return trace ? of_trace(*trace) : of_trace(std::get<answers::Rewrite>(answer));
}

}  // namespace funarg
