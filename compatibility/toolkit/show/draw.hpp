// Deprecated: make a `Plan` for the command `draw`, and ask `answer_for`.
#pragma once

#include "rewriting/first_order/rule_system.hpp"
#include "toolkit/requests/answer.hpp"

namespace funarg {

struct DrawOptions {
  std::string diagram;
  std::vector<const Engine*> engines{};
  WalkOptions how{};
  std::optional<std::size_t> step{};
  bool every_step = false;
  bool bindings = false;

  [[nodiscard]] Plan plan() const {
    Request request{.command = Command::draw, .kind = diagram, .limits = how.judging};
    const bool has_engines = diagram == "env" || diagram == "ast" || diagram == "compare";
    for (std::size_t i = 0; has_engines && i < engines.size(); ++i)
      request.engines.push_back(engines[i]->name);
    Plan made = make_plan(request, {engines});
    if (how.limits.max_steps) made.limits = how.limits;
    made.request.step = step;
    made.request.all = every_step;
    made.request.bindings = bindings;
    made.request.full = !how.elides;
    made.request.unreachable = how.shows_unreachable;
    made.request.library = !how.shown.hides_library;
    return made;
  }
};

inline Drawing draw(const Script& script, const DrawOptions& options) {
  return std::get<Drawing>(answer_for(options.plan(), script));
}

inline Drawing draw_rules(const trs::RuleSystem& system, const trs::Tree& term,
                          const WalkOptions& how) {
  const Plan plan = DrawOptions{.diagram = "graph", .how = how}.plan();
  return std::get<Drawing>(answer_for(plan, const_cast<trs::RuleSystem&>(system), term));
}

}  // namespace funarg
