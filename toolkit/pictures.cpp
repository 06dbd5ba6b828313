#include "toolkit/pictures.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "rewriting/rewriter.hpp"
#include "toolkit/divergence.hpp"
#include "views/env_diagram.hpp"

namespace funarg {
namespace {

std::optional<Error> limit_of(const Outcome& outcome) {
  return outcome.was_cut_short() ? outcome.error : std::nullopt;
}

Panel panel_of(const Engine& engine, const Moment& moment, const Source& source,
               const std::optional<Divergence>& wrong) {
  const WalkLine& line = moment.line;
  Panel panel{engine.name,
              fmt::format("step {}, {}: {} {}", line.number, source.at(line.span),
                          spelling(line.action), line.detail),
              moment.snapshot};
  if (wrong && wrong->step == line.number) {
    panel.fault = wrong->why;
    panel.expected_origin = wrong->expected_origin;
  }
  return panel;
}

std::string picture_of(const Engine& engine, const Moment& moment, const Source& source,
                       const std::optional<Divergence>& wrong) {
  return env_diagram({panel_of(engine, moment, source, wrong)}, {"", &source, moment.line.span});
}

Baseline specified_run(const Script& script, const Limits& limits) {
  return {fastest_correct_engine(), script, limits};
}

}  // namespace

Drawing draw_environment(const Engine& engine, const Script& script, const WalkOptions& options,
                         std::optional<std::size_t> step) {
  const auto wrong = specified_run(script, options.limits).first_divergence(engine);
  Drawing drawing;
  if (!step && wrong) step = wrong->step;
  if (!step) {
    const Fullest fullest = find_fullest(engine, script.program, options.limits);
    step = fullest.step;
    drawing.limit = limit_of(fullest.outcome);
  }
  const Moment moment = moment_at(engine, script, options, *step);
  drawing.pictures.push_back(picture_of(engine, moment, script.source, wrong));
  return drawing;
}

Drawing draw_each_environment(const Engine& engine, const Script& script,
                              const WalkOptions& options) {
  const auto wrong = specified_run(script, options.limits).first_divergence(engine);
  Drawing drawing;
  const auto result =
      walk(engine, script, options, [&](const WalkLine& line, const auto& snapshot) {
        drawing.pictures.push_back(picture_of(engine, {line, snapshot()}, script.source, wrong));
      });
  drawing.limit = limit_of(result->outcome);
  return drawing;
}

Drawing draw_comparison(const std::vector<const Engine*>& engines, const Script& script,
                        const WalkOptions& options) {
  const Baseline specified = specified_run(script, options.limits);
  std::vector<Baseline> runs;
  std::vector<std::optional<Divergence>> faults;
  std::optional<std::size_t> parting;
  std::optional<std::size_t> first_fault;
  const auto lower = [](std::optional<std::size_t>& least,
                        const std::optional<Divergence>& divergence) {
    if (divergence) least = std::min(least.value_or(divergence->index), divergence->index);
  };
  for (const Engine* engine : engines) {
    runs.emplace_back(*engine, script, options.limits);
    lower(parting, runs[0].first_divergence(*engine));
    lower(first_fault, faults.emplace_back(specified.first_divergence(*engine)));
  }

  Drawing drawing;
  std::string heading = "The moment at which they part";
  if (!parting)
    heading = first_fault ? "They do not part: they go wrong together"
                          : "They do not part on this program";
  std::optional<std::size_t> index = parting ? parting : first_fault;
  std::size_t fullest_step = 0;
  if (!index) {
    const Fullest fullest = find_fullest(*engines[0], script.program, options.limits);
    fullest_step = fullest.step;
    if ((drawing.limit = limit_of(fullest.outcome))) heading = "They do not part within the limit";
    const auto& sightings = runs[0].sightings();
    const auto later = std::ranges::lower_bound(sightings, fullest_step, {}, &Sighting::step);
    if (!sightings.empty())
      index = std::min(static_cast<std::size_t>(later - sightings.begin()), sightings.size() - 1);
  }
  std::vector<Panel> panels;
  Span current;
  for (std::size_t i = 0; i < engines.size(); ++i) {
    const auto& sightings = runs[i].sightings();
    const std::size_t step = index && !sightings.empty()
                                 ? sightings[std::min(*index, sightings.size() - 1)].step
                                 : fullest_step;
    const Moment moment = moment_at(*engines[i], script, options, step);
    current = moment.line.span;
    Panel& panel = panels.emplace_back(panel_of(*engines[i], moment, script.source, faults[i]));
    panel.is_right = index && (!faults[i] || faults[i]->index > *index);
  }
  drawing.pictures.push_back(env_diagram(panels, {heading, &script.source, current}));
  return drawing;
}

std::vector<const Engine*> fault_and_remedy(const Script& script, const Limits& limits) {
  const Baseline specified = specified_run(script, limits);
  std::vector<const Engine*> pair;
  const Engine* previous_wrong = nullptr;
  for (const Engine& engine : built_in_engines()) {
    if (engine.order) continue;
    const bool is_wrong = specified.first_divergence(engine).has_value();
    if (is_wrong) pair = {&engine, &fastest_correct_engine()};
    if (!is_wrong && previous_wrong) pair[1] = &engine;
    previous_wrong = is_wrong ? &engine : nullptr;
  }
  return pair.empty() ? std::vector{&find_engine("frame-stack"), &find_engine("parent-frames")}
                      : pair;
}

Drawing draw_traced_ast(const Program& program, Order order, const Limits& limits, std::size_t step,
                        AstDiagramOptions options) {
  std::size_t number = 0;
  Drawing drawing;
  const auto draw_wanted = [&](const TraceLine& line) {
    if (number++ != step) return;
    options.redex = line.redex;
    options.caption = line.rule ? fmt::format("After step {} ({}).", step, spelling(*line.rule))
                                : "Before the first step.";
    drawing.pictures.push_back(ast_diagram(*line.program, options));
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
