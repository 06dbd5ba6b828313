// Observed runs of a strategy or of the machine: step by step, or stopped at one moment.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "runtime/records/step_filter.hpp"
#include "support/usage_error.hpp"
#include "toolkit/engines/engine.hpp"
#include "treewalk/observation.hpp"
#include "views/frames/panel.hpp"

namespace funarg {

// For what prints or draws each step.
inline constexpr std::size_t steps_for_showing = 1000;

// Throws a `UsageError` unless it is a strategy or the machine.
void require_frames(const Engine& engine);

// A listener throws this when it has seen enough.
struct StopObserving {};

// Runs a strategy with its output thrown away. Gives nothing if the listener stopped it.
std::optional<Outcome> observe(const Engine& engine, const Program& program, const Limits& limits,
                               const Observation::Listener& listener,
                               Observation::Keeps keeps = Observation::Keeps::history);

struct WalkOptions {
  Limits limits;
  bool elides = true;
  bool shows_unreachable = false;
  // Those under which `compare` judges the program, which may go on long after the last step shown.
  Limits judging = limits;
  // False if the sink will ask for no snapshot. A student's strategy has to be told beforehand.
  bool takes_snapshots = true;
  StepFilter shown{};  // For the sink to apply. Snapshots leave the library out by themselves.
  std::vector<std::size_t> exposed_steps{};  // Whose snapshots have the library all the same.
  std::size_t first_step = 1;                // Of which the sink is told.
  bool is_for_pictures = false;
  DiagramOptions look{};
  bool adds_snapshots_for_json = false;
};

// Gets each step, and a way to get the frames after it. It may throw `StopObserving`.
using WalkSink = std::function<void(const WalkLine&, const std::function<Snapshot()>&)>;

// Gives nothing if the sink stopped it.
std::optional<Result> walk(const Engine& engine, const Script& script, const WalkOptions& options,
                           const WalkSink& sink);

// The same options, but with the limit on steps counted from `shown.from_line`, which moves on to a
// line that has code. Throws a `UsageError` if there is none, or the run does not come there.
WalkOptions starting_at_line(const Engine& engine, const Script& script, WalkOptions options);

struct Moment {
  WalkLine line;
  Snapshot snapshot;
};

// It goes as far as `compare` would. Throws a `UsageError` if the run has no such step, or the
// error that cut it short before that.
Moment moment_at(const Engine& engine, const Script& script, const WalkOptions& options,
                 std::size_t step);

// The record from which the moments of pictures are chosen. It comes from a run that keeps no
// snapshot, since those would keep values alive.
struct Outline {
  std::size_t step =
      1;  // The one outside the library after which most frames and values are alive.
  Outcome outcome{};
  std::vector<std::size_t> observable{};  // The numbers of those steps.
};
// With `most`, it ends at that many observable steps, and does not look for the fullest one.
Outline outline_of(const Engine& engine, const Program& program, const Limits& limits,
                   std::optional<std::size_t> most = {});

// Deprecated, as are the functions that give one.
struct Fullest {
  std::size_t step;
  Outcome outcome;
};
FUNARG_DEPRECATED inline Fullest find_fullest(const Engine& engine, const Program& program,
                                              const Limits& limits) {
  const Outline outline = outline_of(engine, program, limits);
  return {outline.step, outline.outcome};
}
FUNARG_DEPRECATED inline std::vector<std::size_t> observable_steps(const Engine& engine,
                                                                   const Program& program,
                                                                   const Limits& limits,
                                                                   std::size_t most) {
  return outline_of(engine, program, limits, most).observable;
}

UsageError no_such_step(std::size_t step, std::size_t last);

}  // namespace funarg
