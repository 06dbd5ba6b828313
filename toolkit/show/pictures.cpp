#include "toolkit/show/pictures.hpp"

#include <fmt/format.h>
#include <range/v3/algorithm/find.hpp>

#include "rewriting/rewriter.hpp"
#include "toolkit/show/film.hpp"
#include "toolkit/show/telling_step.hpp"
#include "views/frames/draw_run.hpp"
#include "views/walk_view.hpp"

namespace funarg {
namespace {

// One picture of a run must not pass for that of a run that succeeds.
std::string how_it_fails(const Outcome& outcome, const WalkLine& shown, const Source& source) {
  if (outcome.error && !outcome.was_cut_short()) {
    if (shown.failed && shown.span == outcome.error->span) {
      return shown.action == Action::fail
                 ? "The run ends here, with this error."
                 : fmt::format("The run fails here, because {}.", outcome.error->message);
    }
    return fmt::format("The run fails later, {}, because {}.", source.at(*outcome.error->span),
                       outcome.error->message);
  }
  for (const auto& [span, failure] : outcome.checks) {
    if (!failure.empty()) return fmt::format("The check {} fails: {}.", source.at(span), failure);
  }
  return "";
}

}  // namespace

std::optional<Error> limit_of(const Outcome& outcome) {
  return outcome.was_cut_short() ? outcome.error : std::nullopt;
}

const char* why_without_diagrams(const Engine& strategy) {
  return strategy.is_in_lisp ? "does not define `frames`" : "has no `show` member";
}

Panel panel_of(const Engine& engine, const Moment& moment, const Source& /*source*/,
               const std::optional<Divergence>& wrong) {
  const WalkLine& line = moment.line;
  Panel panel{engine.name, fmt::format("{} {}", line.verb(), detail_of(line)), moment.snapshot};
  panel.step = line.number;
  panel.caller = line.caller;
  if (!wrong || wrong->step != line.number) return panel;
  using Place = Divergence::Place::Kind;
  const auto is_astray = [](Place place) {
    return place == Place::captured || place == Place::elsewhere;
  };
  panel.fault = wrong->why;
  panel.frames_in_fault = {wrong->changed.frame, wrong->read.frame};
  panel.expected_origin = wrong->expected_origin;
  panel.meets_wrong_place =
      wrong->kind == Divergence::Kind::other_binding || is_astray(wrong->read.kind);
  if (wrong->changed.kind != Place::unknown) {
    panel.assigned_in = wrong->changed.frame;
    panel.assigned_origin = wrong->meant.origin;
    panel.assigned_wrong_place = is_astray(wrong->changed.kind);
  }
  return panel;
}

Panel judged_panel(const Lane& lane, const Moment& moment, const Source& source) {
  Panel panel = panel_of(lane.engine(), moment, source, lane.wrong_step);
  const Comparison::Row& row = lane.row;
  panel.verdict = row.verdict;
  if (row.verdict == Verdict::right) {
    if (!panel.fault.empty()) panel.remark = "All the same, the program's result comes out right.";
  } else if (panel.fault.empty()) {
    const bool is_yet_to_come =
        row.explanation.divergence && lane.wrong_step->step > moment.line.number;
    panel.remark = (is_yet_to_come ? "It goes wrong only later. " : "") + row.why;
  } else if (row.verdict == Verdict::undecided) {
    panel.remark = row.explanation.ending;
  }
  return panel;
}

std::string panel_text(const Panel& panel) {
  const std::string verdict =
      panel.verdict ? fmt::format(" ({} {})", sign_of(*panel.verdict), spelling(*panel.verdict))
                    : "";
  std::string text = fmt::format("{}{}, {}\n{}", panel.title, verdict, numbered_caption(panel),
                                 frames_text(panel.snapshot, {}));
  for (const std::string& words : {panel.fault, panel.remark})
    text += words.empty() ? "" : words + "\n";
  return text;
}

Drawing draw_environment(const Engine& engine, const Script& script, const WalkOptions& options,
                         std::optional<std::size_t> step) {
  const Lane lane = judge_lanes({&engine}, script, options).at(0);
  Drawing drawing;
  const bool is_among_others = step.has_value();
  if (!step && lane.wrong_step) step = lane.wrong_step->step;
  if (!step) {
    step = most_telling_step(lane, script, options);
    drawing.limit = limit_of(lane.outline(script.program, options).outcome);
  }
  const auto draw_wanted = [&](Reel reel) {
    const auto line = ranges::find(reel.lines, *step, &WalkLine::number);
    if (line == reel.lines.end()) return;
    const auto index = static_cast<std::size_t>(line - reel.lines.begin());
    std::string& remark = reel.panels[index].remark;
    if (remark.empty()) remark = how_it_fails(lane.row.result.outcome, *line, script.source);
    const diagram::Diagram picture = cropped(std::move(reel.diagrams[index]));
    drawing.pictures.push_back(
        env_diagram({reel.panels[index]}, {"", &script.source, line->own_span()}, {&picture, 1}));
    drawing.text = panel_text(reel.panels[index]);
  };
  // A step that is asked for is drawn with the whole run, and looks as it does among the slides.
  if (is_among_others && *step <= options.limits.max_steps.value_or(*step)) {
    const Outcome filmed = film(lane, script, options, {draw_wanted, {}, *step});
    const bool fails_to_show =
        filmed.has_strategy_fault() && !lane.row.result.outcome.has_strategy_fault();
    if (fails_to_show) drawing.limit = filmed.error;
  }
  if (drawing.pictures.empty()) draw_wanted(still(lane, script, options, *step));
  return drawing;
}

Drawing draw_each_environment(const Engine& engine, const Script& script,
                              const WalkOptions& options) {
  const Lane lane = judge_lanes({&engine}, script, options).at(0);
  Drawing drawing;
  const auto draw_all = [&](const Reel& reel) {
    std::vector<Heading> headings;
    for (const WalkLine& line : reel.lines) {
      headings.push_back({"", &script.source, line.own_span()});
      drawing.steps.push_back(line.number);
    }
    for (std::string& graph : env_diagrams(reel.panels, headings, reel.diagrams))
      drawing.pictures.push_back(std::move(graph));
  };
  drawing.limit = limit_of(film(lane, script, options, {draw_all}));
  if (drawing.pictures.empty() && drawing.limit) throw Error(*drawing.limit);
  return drawing;
}

Drawing draw_tree(const Node& program, const AstDiagramOptions& options) {
  return {.pictures = {ast_diagram(program, options)},
          .text = ast_text(program, options),
          .latex = ast_latex(program, options),
          .fits_in_tex = ast_fits_in_tex(program, options)};
}

Drawing draw_traced_ast(const Program& program, Order order, const Limits& limits, std::size_t step,
                        AstDiagramOptions options) {
  std::size_t number = 0;
  Drawing drawing;
  const auto draw_wanted = [&](const TraceLine& line) {
    if (number++ != step) return;
    options.redex = line.redex;
    options.caption = line.rule
                          ? fmt::format("After step {} ({}).", step, rule_label(*line.rule, 0))
                          : "Before the first step.";
    if (order == Order::need) options.thunks = line.store_size;
    drawing = draw_tree(*line.program, options);
    throw StopObserving();
  };
  try {
    const Outcome outcome = rewrite(program, order, limits, discard_output, {draw_wanted});
    if (outcome.reached_limit() || number == 0) throw Error(*outcome.error);
    throw no_such_step(step, number - 1);
  } catch (const StopObserving&) {
    return drawing;
  }
}

}  // namespace funarg
