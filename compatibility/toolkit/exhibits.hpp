// Deprecated: the headers below have taken its place.
#pragma once

#include "toolkit/service/json.hpp"
#include "toolkit/service/rendering.hpp"
#include "toolkit/show/draw.hpp"

namespace funarg {

struct ExhibitOptions {
  std::vector<const Engine*> engines{};
  Limits limits{};
  std::string kind{};
  std::optional<std::size_t> step{};
  bool full = false, frames = false, stats = false, bindings = false;

  WalkOptions walking(std::size_t default_steps = steps_for_showing) const {
    WalkOptions how{limits, !full};
    how.limits.max_steps = limits.max_steps.value_or(default_steps);
    return how;
  }
  const Engine& engine_or(const Engine& otherwise) const {
    return engines.empty() ? otherwise : *engines[0];
  }
  Plan plan(Command command) const {
    Request request{.command = command,
                    .kind = kind,
                    .limits = limits,
                    .step = step,
                    .bindings = bindings,
                    .frames = frames,
                    .full = full,
                    .stats = stats};
    for (const Engine* engine : engines) request.engines.push_back(engine->name);
    return make_plan(request, {engines, {}, true});
  }
};
struct Exhibit {
  std::string json = "{}", text{}, html{}, dot{};

  static Exhibit of(const Answer& answer, const Plan& plan, const Source& source,
                    const Script* script) {
    const Rendering shown = rendering_of(answer, plan, source, script);
    return {json::answer(answer, source), shown.text, shown.html, shown.dot};
  }
  template <Command command>
  static Exhibit of(const Script& script, const ExhibitOptions& options) {
    const Plan plan = options.plan(command);
    return of(answer_for(plan, script, {.keeps_terms = true}), plan, script.source, &script);
  }
};
inline constexpr Exhibit (&exhibit_run)(const Script&,
                                        const ExhibitOptions&) = Exhibit::of<Command::run>;
inline constexpr decltype(exhibit_run) exhibit_check = Exhibit::of<Command::check>,
                                       exhibit_trace = Exhibit::of<Command::trace>,
                                       exhibit_walk = Exhibit::of<Command::walk>,
                                       exhibit_comparison = Exhibit::of<Command::compare>,
                                       exhibit_drawing = Exhibit::of<Command::draw>,
                                       exhibit_slides = Exhibit::of<Command::slides>,
                                       exhibit_steps = Exhibit::of<Command::steps>,
                                       exhibit_pass = Exhibit::of<Command::show>;
inline Exhibit exhibit_rules(trs::RuleSystem& system, const trs::Tree& term, const Source& rules,
                             const ExhibitOptions& options) {
  const Plan plan = options.plan(!term                     ? Command::check
                                 : options.kind == "graph" ? Command::draw
                                                           : Command::rewrite);
  return Exhibit::of(answer_for(plan, system, term, {.keeps_terms = true}), plan, rules, nullptr);
}

}  // namespace funarg
