#include "toolkit/show/side_by_side.hpp"

#include <algorithm>
#include <utility>

#include <range/v3/algorithm/all_of.hpp>
#include <range/v3/algorithm/find_if.hpp>
#include <range/v3/algorithm/lower_bound.hpp>

#include "toolkit/show/film.hpp"
#include "views/frames/draw_run.hpp"

namespace funarg {
namespace {

struct ChosenMoment {
  std::string heading;
  std::optional<std::size_t> observable;
  std::optional<Error> limit{};
};

bool is_undecided(const Lane& lane) { return lane.row.verdict == Verdict::undecided; }

// Engines that take the same wrong step may still do so differently, or part further on.
ChosenMoment after_common_wrong_step(const std::vector<Lane>& lanes, const Script& script,
                                     const WalkOptions& options) {
  const std::size_t wrong = lanes[0].wrong_step->index;
  const Engine& first = lanes[0].engine();
  const Baseline baseline(first, script, limits_for_running_again(first, options.judging));
  const Outcome& outcome = lanes[0].row.result.outcome;
  const std::size_t most = outcome.ran_out() ? wrong + steps_for_showing : outcome.steps + 1;
  std::optional<std::size_t> parting;
  for (const Lane& lane : lanes) {
    if (const auto found = baseline.first_divergence(lane.engine(), parting.value_or(most)))
      parting = found->index;
  }
  if (parting) return {"The moment at which they part", parting};
  return {"They go wrong together", wrong};
}

ChosenMoment fullest_moment(const std::vector<Lane>& lanes, const Script& script,
                            const WalkOptions& options) {
  const Outline& fullest = lanes[0].outline(script.program, options);
  const std::vector<std::size_t>& steps = fullest.observable;
  const auto later =
      static_cast<std::size_t>(ranges::lower_bound(steps, fullest.step) - steps.begin());
  ChosenMoment moment{
      fullest.outcome.reached_limit() ? "They give the same result"
                                      : "They do not part on this program",
      steps.empty() ? std::nullopt : std::optional(std::min(later, steps.size() - 1))};
  for (const Lane& lane : lanes) {
    if (lane.row.verdict == Verdict::right) continue;
    moment.heading =
        is_undecided(lane) ? "They do not part in the steps shown" : "They end differently";
    if (!moment.limit) moment.limit = limit_of(lane.row.result.outcome);
  }
  return moment;
}

ChosenMoment choose_moment(const std::vector<Lane>& lanes, const Script& script,
                           const WalkOptions& options) {
  const auto wrong_index = [](const Lane& lane) {
    return lane.wrong_step ? lane.wrong_step->index : any_number;
  };
  std::size_t first = any_number;
  for (const Lane& lane : lanes) first = std::min(first, wrong_index(lane));
  if (first == any_number) return fullest_moment(lanes, script, options);
  if (ranges::all_of(lanes, [&](const Lane& lane) { return wrong_index(lane) == first; }))
    return after_common_wrong_step(lanes, script, options);
  return {"The moment at which they part", first};
}

const Lane& lane_of(const Engine& engine, const std::vector<Lane>& lanes) {
  return *ranges::find_if(lanes, [&](const Lane& lane) { return &lane.engine() == &engine; });
}

// In the course, each strategy mends a fault of the one before.
const Lane& remedy_for(const Engine& faulty, const std::vector<Lane>& course) {
  const auto is_faulty = [&](const Lane& lane) { return &lane.engine() == &faulty; };
  const auto remedy =
      std::find_if(ranges::find_if(course, is_faulty), course.end(),
                   [&](const Lane& lane) { return !is_faulty(lane) && !lane.wrong_step; });
  return remedy == course.end() ? lane_of(reference_strategy(), course) : *remedy;
}

std::vector<Lane> pick_fault_and_remedy(const Script& script, const WalkOptions& options) {
  const std::vector<Lane> lanes = judge_lanes(built_in_strategies(), script, options);
  auto wrong = std::find_if(lanes.rbegin(), lanes.rend(),
                            [](const Lane& lane) { return lane.row.verdict == Verdict::wrong; });
  if (wrong == lanes.rend())
    wrong = std::find_if(lanes.rbegin(), lanes.rend(),
                         [](const Lane& l) { return l.wrong_step.has_value(); });
  if (wrong == lanes.rend())
    return {lane_of(find_engine("frame-stack"), lanes), lane_of(usual_strategy(), lanes)};
  return {*wrong, remedy_for(wrong->engine(), lanes)};
}

}  // namespace

Drawing draw_comparison(const std::vector<const Engine*>& engines, const Script& script,
                        const WalkOptions& options) {
  const std::vector<Lane> lanes = engines.empty() ? pick_fault_and_remedy(script, options)
                                                  : judge_lanes(engines, script, options);
  const auto [heading, observable, limit] = choose_moment(lanes, script, options);
  std::vector<Panel> panels;
  std::vector<diagram::Diagram> diagrams;
  DiagramOptions look = options.look;
  look.stands_beside_others = true;
  Span current;
  for (const Lane& lane : lanes) {
    std::optional<std::size_t> step =
        observable ? number_of_observable(lane, *observable, script.program, options)
                   : std::nullopt;
    if (!step) step = lane.outline(script.program, options).step;
    const Moment moment = moment_at(lane.engine(), script, for_pictures(options, lane), *step);
    current = moment.line.own_span();
    panels.push_back(judged_panel(lane, moment, script.source));
    diagrams.push_back(diagram::illustrate(panels.back(), look));
  }
  std::string text = heading + "\n";
  for (const Panel& panel : panels) text += "\n" + panel_text(panel);
  return {{env_diagram(panels, {heading, &script.source, current}, diagrams)}, limit, text};
}

std::vector<const Engine*> fault_and_remedy(const Script& script, const Limits& limits) {
  const std::vector<Lane> pair = pick_fault_and_remedy(script, {limits});
  return {&pair[0].engine(), &pair[1].engine()};
}

const Engine& neighbour_of(const Engine& faulty, const Script& script, const Limits& limits) {
  if (faulty.is_rewriter()) return specifying_engine();
  if (faulty.lesson == 0) return reference_strategy();
  return remedy_for(faulty, judge_lanes(built_in_strategies(), script, {limits})).engine();
}

}  // namespace funarg
