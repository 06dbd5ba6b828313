#include "toolkit/show/lanes.hpp"

#include <utility>

namespace funarg {

const Outline& Lane::outline(const Program& program, const WalkOptions& options) const {
  if (!known_outline) known_outline = outline_of(engine(), program, options.limits);
  return *known_outline;
}

std::vector<Lane> judge_lanes(const std::vector<const Engine*>& engines, const Script& script,
                              const WalkOptions& options) {
  Limits unheard = options.judging;
  unheard.hears_strategy = false;
  const Baseline while_shown(reference_strategy(), script, options.limits);
  std::vector<Lane> lanes;
  for (Comparison::Row& row : compare(script, engines, unheard).rows) {
    std::optional<Divergence> wrong_step = row.explanation.divergence;
    if (!wrong_step) wrong_step = while_shown.first_divergence(*row.result.engine);
    lanes.push_back({std::move(row), std::move(wrong_step)});
  }
  return lanes;
}

std::optional<std::size_t> number_of_observable(const Lane& lane, std::size_t index,
                                                const Program& program,
                                                const WalkOptions& options) {
  if (lane.wrong_step && lane.wrong_step->index == index) return lane.wrong_step->step;
  const Outline& shown = lane.outline(program, options);
  if (index < shown.observable.size()) return shown.observable[index];
  if (!shown.outcome.ran_out()) return std::nullopt;
  const Limits far = limits_for_running_again(lane.engine(), options.judging);
  const std::vector<std::size_t> steps =
      outline_of(lane.engine(), program, far, index + 1).observable;
  return steps.size() > index ? std::optional(steps[index]) : std::nullopt;
}

}  // namespace funarg
