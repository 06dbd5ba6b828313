#include "toolkit/compare/walk.hpp"

#include <limits>
#include <utility>

#include <fmt/format.h>

#include "support/advice.hpp"
#include "support/text.hpp"
#include "syntax/children.hpp"
#include "toolkit/compare/machine_walk.hpp"
#include "toolkit/compare/step_recorder.hpp"
#include "toolkit/engines/forked_work.hpp"
#include "toolkit/engines/plugin.hpp"
#include "treewalk/live_values.hpp"
#include "treewalk/narration.hpp"
#include "treewalk/snapshot.hpp"

namespace funarg {

auto fields(WalkLine& l) {
  return std::tie(l.number, l.action, l.depth, l.span, l.detail, l.output, l.failed,
                  l.is_observable, l.nesting, l.caller, l.caller_span);
}
auto fields(Snapshot::Slot& s) { return std::tie(s.text, s.pointer, s.identity); }
auto fields(Snapshot::Binding& b) { return std::tie(b.name, b.value, b.origin, b.is_subject); }
auto fields(Snapshot::Call& c) {
  return std::tie(c.function, c.arguments, c.frame, c.origin, c.pending, c.result, c.left_out_below,
                  c.identity, c.is_of_form);
}
auto fields(Snapshot::Frame& f) {
  return std::tie(f.number, f.title, f.state, f.is_made_for_function, f.link, f.bindings,
                  f.bindings_left_out, f.left_out_below, f.part_of, f.is_body, f.call);
}
auto fields(Snapshot::Thing& t) {
  return std::tie(t.kind, t.title, t.code, t.captured, t.items, t.items_left_out, t.tail,
                  t.identities, t.parameters, t.line, t.has_mutable_pairs, t.fields, t.is_delayed);
}
auto fields(Snapshot::Step& s) {
  return std::tie(s.subject, s.arguments, s.value, s.frame, s.binder, s.binder_span, s.error);
}
auto fields(Snapshot& s) {
  return std::tie(s.action, s.frames, s.things, s.current, s.searched, s.is_elided, s.calls,
                  s.in_json, s.step);
}
auto fields(Moment& m) { return std::tie(m.line, m.snapshot); }
auto fields(Outline& o) { return std::tie(o.step, o.outcome, o.observable); }

namespace {

std::optional<Outcome> observe_with(const Engine& engine, const Program& program,
                                    const Limits& limits, const Output& output,
                                    const Observation::Listener& listener,
                                    Observation::Keeps keeps) {
  const Observation::Listener noting_steps = [&](const Observation& run, const Event& event) {
    listener(run, event);
    Pulse::current->steps = event.number;
  };
  Observation observation(Pulse::current ? noting_steps : listener, keeps);
  try {
    return engine.observe(program, limits, output, observation);
  } catch (const StopObserving&) {
    return std::nullopt;
  }
}

// Describes no step before `first`, since that takes time. The outcome's `steps` is the number of
// the last.
std::optional<Outcome> walk_here(std::size_t first, const Engine& engine, const Script& script,
                                 const WalkOptions& options, const Output& output,
                                 const WalkSink& sink) {
  require_frames(engine);
  if (engine.is_machine())
    return walk_machine(script.program, options, output, sink, first, &script.source);
  std::size_t last = 0;
  StepRecorder recorder(options, script.program, &script.source);
  const auto listener = [&](const Observation& run, const Event& event) {
    follow_calls(run, event, script.program, recorder.calls);
    recorder.note_call();
    if ((last = event.number) < first) return;
    const WalkLine line = recorder.calls.placed(narrate(run, event, script));
    sink(line, [&] {
      return recorder.snapshot_after(line, [&](const SnapshotOptions& how) {
        return take_snapshot(run, event, script, options.elides, how);
      });
    });
  };
  using Keeps = Observation::Keeps;
  std::optional<Outcome> outcome =
      observe_with(engine, script.program, options.limits, output, listener,
                   options.shows_unreachable ? Keeps::all_frames : Keeps::history);
  if (outcome) outcome->steps = last;
  return outcome;
}

// The same for a student's strategy, whose steps come from another process.
std::optional<Outcome> walk_apart(std::size_t first, const Engine& engine, const Script& script,
                                  const WalkOptions& options, const Output& output,
                                  const WalkSink& sink) {
  const auto work = [&](const Channel& channel) {
    const auto step = [&](const WalkLine& line, const std::function<Snapshot()>& snapshot) {
      channel.report(pack(Moment{line, options.takes_snapshots ? snapshot() : Snapshot{}}));
    };
    return pack(walk_here(first, engine, script, options, channel.print, step));
  };
  const auto receive = [&](std::string_view report) {
    const auto moment = unpack<Moment>(report);
    sink(moment.line, [&] { return moment.snapshot; });
  };
  try {
    return unpack<std::optional<Outcome>>(
        work_apart({&engine}, options.limits, work, {output, receive}));
  } catch (const StopObserving&) {
    return std::nullopt;
  } catch (const StrategyFault& fault) {
    Limits short_of_it = options.limits;
    short_of_it.max_steps = fault.steps;
    short_of_it.hears_strategy = false;
    return fault.as_outcome(engine.run(script.program, short_of_it, discard_output));
  }
}

std::optional<Outcome> walk_from(std::size_t first, const Engine& engine, const Script& script,
                                 const WalkOptions& options, const Output& output,
                                 const WalkSink& sink) {
  return (engine.is_plugin ? walk_apart : walk_here)(first, engine, script, options, output, sink);
}

// The first from `wanted` on at which something begins that takes a step of its own.
std::size_t line_with_code(const Script& script, std::size_t wanted) {
  std::size_t found = any_number;
  for_each_subterm(*script.program.body, [&](const Node& term) {
    const bool takes_step = term.as<Use>() || term.as<Call>() || term.as<Def>() || term.as<Fun>();
    if (!takes_step || term.span().in_library()) return;
    const std::size_t line = script.source.line_number(term.span().begin);
    if (line >= wanted) found = std::min(found, line);
  });
  if (found == any_number)
    throw UsageError(fmt::format("there is no step from line {} on", wanted));
  return found;
}

Outline outline_here(const Engine& engine, const Program& program, const Limits& limits,
                     std::optional<std::size_t> most) {
  Outline outline;
  LiveValueCounter live;
  bool is_lookup = false;
  std::optional<std::size_t> failing;
  const auto listener = [&](const Observation& /*run*/, const Event& event) {
    if (is_observable(event.action, event.error != nullptr))
      outline.observable.push_back(event.number);
    if (outline.observable.size() == most) throw StopObserving();
    if (most) return;
    if (event.error && !event.node->span().in_library()) failing = event.number;
    const BinderId binder = event.action == Action::define ? event.variable.binder : no_binder;
    const bool is_users = !event.node->span().in_library() &&
                          !program.binders[binder].span.in_library() && !is_made_up(event);
    if (!is_users || (event.action == Action::exit && event.node->as<Call>())) return;
    const std::size_t earlier_peak = live.peak();
    if (!live.is_at_peak(event.depth)) return;
    // Of equally full moments, a lookup has the most to show.
    if (live.peak() == earlier_peak && is_lookup && event.action != Action::look_up) return;
    outline.step = event.number;
    is_lookup = event.action == Action::look_up;
  };
  outline.outcome =
      observe(engine, program, limits, listener, Observation::Keeps::nothing).value_or(Outcome());
  // Where a run has failed is what its picture is wanted for.
  const std::size_t last = outline.outcome.steps;
  if (outline.outcome.error && (failing == last || failing == last + 1)) outline.step = *failing;
  return outline;
}

}  // namespace

void require_frames(const Engine& engine) {
  if (engine.has_frames()) return;
  if (!engine.is_rewriter()) throw UsageError(engine.name + " does not show its steps");
  throw UsageError(engine.name + " rewrites terms, and has no frames",
                   advice("`funarg trace` shows its steps"));
}

std::optional<Outcome> observe(const Engine& engine, const Program& program, const Limits& limits,
                               const Observation::Listener& listener, Observation::Keeps keeps) {
  return observe_with(engine, program, limits, discard_output, listener, keeps);
}

std::optional<Result> walk(const Engine& engine, const Script& script, const WalkOptions& options,
                           const WalkSink& sink) {
  Result result{&engine};
  std::size_t told = 0;
  const auto add_output = [&](WalkLine line, const std::function<Snapshot()>& snapshot) {
    line.output = std::string_view(result.output).substr(std::exchange(told, result.output.size()));
    sink(line, snapshot);
  };
  auto outcome = walk_from(options.first_step, engine, script, options, collect_into(result.output),
                           add_output);
  if (!outcome) return std::nullopt;
  result.outcome = std::move(*outcome);
  return result;
}

WalkOptions starting_at_line(const Engine& engine, const Script& script, WalkOptions options) {
  if (!options.shown.from_line) return options;
  const std::size_t line =
      *(options.shown.from_line = line_with_code(script, *options.shown.from_line));
  if (!engine.has_frames()) return options;
  constexpr std::size_t steps_to_search = 2'000'000;
  WalkOptions far{options.limits};
  far.limits.max_steps = std::max(steps_to_search, options.limits.max_steps.value_or(0));
  far.limits.hears_strategy = far.takes_snapshots = false;
  std::size_t before = 0;
  const auto stop_at_line = [&](const WalkLine& step, const auto& /*snapshot*/) {
    if (!step.span.in_library() && script.source.line_number(step.span.begin) == line)
      throw StopObserving();
    before = step.number;
  };
  if (const auto ended = walk_from(1, engine, script, far, discard_output, stop_at_line)) {
    throw UsageError(fmt::format("under {}, the run does not come to line {}{}", engine.name, line,
                                 ended->ran_out() ? " in " + count_of(before, "step") : ""));
  }
  // The step before is told too, so that what was printed until then is not put down to the first.
  options.first_step = std::max<std::size_t>(before, 1);
  if (options.limits.max_steps) *options.limits.max_steps += before;
  return options;
}

Moment moment_at(const Engine& engine, const Script& script, const WalkOptions& options,
                 std::size_t step) {
  std::optional<Moment> moment;
  const auto keep = [&](const WalkLine& line, const std::function<Snapshot()>& snapshot) {
    if (line.failed && line.number > step)
      return;  // The strategy has failed in showing its frames.
    moment = {line, snapshot()};
    throw StopObserving();
  };
  WalkOptions far = options;
  far.takes_snapshots = true;
  if (step > options.limits.max_steps.value_or(step))
    far.limits = limits_for_running_again(engine, options.judging);
  const std::size_t first = step == 0 ? std::numeric_limits<std::size_t>::max() : step;
  const auto outcome = walk_from(first, engine, script, far, discard_output, keep);
  if (moment) return std::move(*moment);
  if (outcome->was_cut_short()) throw Error(*outcome->error);
  throw no_such_step(step, outcome->steps);
}

Outline outline_of(const Engine& engine, const Program& program, const Limits& limits,
                   std::optional<std::size_t> most) {
  require_frames(engine);
  if (engine.is_machine()) return outline_of_machine(program, limits, most);
  auto [outline, fault] = observe_apart(engine, limits, [&](const Limits& up_to) {
    return outline_here(engine, program, up_to, most);
  });
  if (fault) outline.outcome = fault->as_outcome(outline.outcome);
  return std::move(outline);
}

UsageError no_such_step(std::size_t step, std::size_t last) {
  return UsageError(fmt::format("there is no step {}", step),
                    fmt::format("the last is step {}", last));
}

}  // namespace funarg
