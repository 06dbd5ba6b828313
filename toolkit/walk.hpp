// Observed runs of a strategy or of the machine: step by step, or stopped at one moment.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>

#include "support/usage_error.hpp"
#include "toolkit/engine.hpp"
#include "treewalk/observation.hpp"

namespace funarg {

// For what prints or draws each step.
inline constexpr std::size_t steps_for_showing = 1000;

// Throws a `UsageError` for a rewriter.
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
};

// Gets each step, and a way to get the frames after it. It may throw `StopObserving`.
using WalkSink = std::function<void(const WalkLine&, const std::function<Snapshot()>&)>;

// Gives nothing if the sink stopped it.
std::optional<Result> walk(const Engine& engine, const Script& script, const WalkOptions& options,
                           const WalkSink& sink);

struct Moment {
  WalkLine line;
  Snapshot snapshot;
};

// Throws a `UsageError` if the run has no such step, or the `limit` error that came before it.
Moment moment_at(const Engine& engine, const Script& script, const WalkOptions& options,
                 std::size_t step);

struct Fullest {
  std::size_t step;
  Outcome outcome;
};
// The step after which most frames and values are alive.
Fullest find_fullest(const Engine& engine, const Program& program, const Limits& limits);

UsageError no_such_step(std::size_t step, std::size_t last);

}  // namespace funarg
