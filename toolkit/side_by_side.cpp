#include "toolkit/side_by_side.hpp"

#include <algorithm>

#include "toolkit/divergence.hpp"
#include "toolkit/machine_walk.hpp"

namespace funarg {
namespace {

// One engine's run, lined up with the others by its sightings.
struct Lane {
  const Engine* engine;
  std::vector<std::size_t> steps{};  // By sighting.
  std::optional<Divergence> fault{};
};

Lane lane_of(const Engine& engine, const Baseline& specified, const Script& script,
             const Limits& limits) {
  if (!engine.is_strategy()) return {&engine, sighting_steps_of_machine(script.program, limits)};
  Lane lane{&engine, {}, specified.first_divergence(engine)};
  const Baseline own(engine, script, limits);
  for (const Sighting& sighting : own.sightings()) lane.steps.push_back(sighting.step);
  return lane;
}

void keep_earlier(std::optional<std::size_t>& index, const std::optional<Divergence>& divergence) {
  if (divergence) index = std::min(index.value_or(divergence->index), divergence->index);
}

struct ChosenMoment {
  std::string heading;
  std::optional<std::size_t> sighting;
  std::optional<Error> limit{};
};

ChosenMoment choose_moment(const std::vector<Lane>& lanes, const Script& script,
                           const Limits& limits) {
  const Baseline first(*lanes[0].engine, script, limits);
  std::optional<std::size_t> parting;
  std::optional<std::size_t> first_fault;
  for (const Lane& lane : lanes) {
    if (&lane != lanes.data()) keep_earlier(parting, first.first_divergence(*lane.engine));
    keep_earlier(first_fault, lane.fault);
  }
  if (parting) return {"The moment at which they part", parting};
  if (first_fault) return {"They do not part: they go wrong together", first_fault};

  const Fullest fullest = find_fullest(*lanes[0].engine, script.program, limits);
  const std::vector<std::size_t>& steps = lanes[0].steps;
  const auto later =
      static_cast<std::size_t>(std::ranges::lower_bound(steps, fullest.step) - steps.begin());
  const std::optional<Error> limit = limit_of(fullest.outcome);
  return {limit ? "They do not part within the limit" : "They do not part on this program",
          steps.empty() ? std::nullopt : std::optional(std::min(later, steps.size() - 1)), limit};
}

}  // namespace

Drawing draw_comparison(const std::vector<const Engine*>& engines, const Script& script,
                        const WalkOptions& options) {
  const Baseline specified(reference_strategy(), script, options.limits);
  std::vector<Lane> lanes;
  lanes.reserve(engines.size());
  for (const Engine* engine : engines)
    lanes.push_back(lane_of(*engine, specified, script, options.limits));
  const auto [heading, sighting, limit] = choose_moment(lanes, script, options.limits);

  std::vector<Panel> panels;
  Span current;
  for (const auto& [engine, steps, fault] : lanes) {
    const std::size_t step = sighting && !steps.empty()
                                 ? steps[std::min(*sighting, steps.size() - 1)]
                                 : find_fullest(*engine, script.program, options.limits).step;
    const Moment moment = moment_at(*engine, script, options, step);
    current = moment.line.span;
    panels.push_back(panel_of(*engine, moment, script.source, fault));
    panels.back().is_right = sighting && (!fault || fault->index > *sighting);
  }
  std::string text = heading + "\n";
  for (const Panel& panel : panels) text += "\n" + panel_text(panel);
  return {{env_diagram(panels, {heading, &script.source, current})}, limit, text};
}

std::vector<const Engine*> fault_and_remedy(const Script& script, const Limits& limits) {
  const Baseline specified(reference_strategy(), script, limits);
  std::vector<const Engine*> pair;
  const Engine* previous_wrong = nullptr;
  for (const Engine& engine : built_in_engines()) {
    if (!engine.is_strategy()) continue;
    const bool is_wrong = specified.first_divergence(engine).has_value();
    if (is_wrong) pair = {&engine, &reference_strategy()};
    if (!is_wrong && previous_wrong) pair[1] = &engine;
    previous_wrong = is_wrong ? &engine : nullptr;
  }
  return pair.empty() ? std::vector{&find_engine("frame-stack"), &find_engine("parent-frames")}
                      : pair;
}

}  // namespace funarg
