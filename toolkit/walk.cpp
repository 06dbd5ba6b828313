#include "toolkit/walk.hpp"

#include <utility>

#include <fmt/core.h>

#include "treewalk/census.hpp"
#include "treewalk/narration.hpp"
#include "treewalk/snapshot.hpp"

namespace funarg {
namespace {

std::optional<Outcome> observe_with(const Engine& engine, const Program& program,
                                    const Limits& limits, const Output& output,
                                    const Observation::Listener& listener,
                                    Observation::Keeps keeps) {
  Observation observation(listener, keeps);
  try {
    return engine.observe(program, limits, output, observation);
  } catch (const StopObserving&) {
    return std::nullopt;
  }
}

Observation::Keeps keeps_for(const WalkOptions& options) {
  return options.shows_unreachable ? Observation::Keeps::all_frames : Observation::Keeps::history;
}

}  // namespace

std::optional<Outcome> observe(const Engine& engine, const Program& program, const Limits& limits,
                               const Observation::Listener& listener, Observation::Keeps keeps) {
  return observe_with(engine, program, limits, discard_output, listener, keeps);
}

std::optional<Result> walk(const Engine& engine, const Script& script, const WalkOptions& options,
                           const WalkSink& sink) {
  Result result{&engine};
  std::size_t told = 0;
  const auto listener = [&](const Observation& run, const Event& event) {
    WalkLine line = narrate(run, event, script);
    line.output = std::string_view(result.output).substr(std::exchange(told, result.output.size()));
    sink(line, [&] { return take_snapshot(run, event, script, options.elides); });
  };
  auto outcome = observe_with(engine, script.program, options.limits, collect_into(result.output),
                              listener, keeps_for(options));
  if (!outcome) return std::nullopt;
  result.outcome = std::move(*outcome);
  return result;
}

Moment moment_at(const Engine& engine, const Script& script, const WalkOptions& options,
                 std::size_t step) {
  std::optional<Moment> moment;
  std::size_t last = 0;
  const auto listener = [&](const Observation& run, const Event& event) {
    if ((last = event.number) != step) return;
    moment = {narrate(run, event, script), take_snapshot(run, event, script, options.elides)};
    throw StopObserving();
  };
  const auto outcome =
      observe(engine, script.program, options.limits, listener, keeps_for(options));
  if (moment) return std::move(*moment);
  if (outcome->was_cut_short()) throw Error(*outcome->error);
  throw no_such_step(step, last);
}

Fullest find_fullest(const Engine& engine, const Program& program, const Limits& limits) {
  Census census;
  std::size_t fullest = 1;
  bool is_lookup = false;
  const auto listener = [&](const Observation& /*run*/, const Event& event) {
    const std::size_t earlier_peak = census.peak();
    if (!census.is_at_peak(event.depth)) return;
    // Of equally full moments, a lookup has the most to show.
    if (census.peak() == earlier_peak && is_lookup && event.action != Action::look_up) return;
    fullest = event.number;
    is_lookup = event.action == Action::look_up;
  };
  Outcome outcome = observe(engine, program, limits, listener, Observation::Keeps::nothing).value();
  return {fullest, std::move(outcome)};
}

UsageError no_such_step(std::size_t step, std::size_t last) {
  return UsageError(fmt::format("there is no step {}", step),
                    fmt::format("the last is step {}", last));
}

}  // namespace funarg
