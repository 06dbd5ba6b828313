// A request once it has been checked, and all that it leaves open has been decided: the engines and
// the limits. No front end has defaults or rules of its own.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "toolkit/compare/walk.hpp"
#include "toolkit/requests/request.hpp"
#include "toolkit/session/effects.hpp"
#include "toolkit/show/trace_folding.hpp"

namespace funarg {

// What besides the request bears on it.
struct Circumstances {
  // What the user has chosen for a session, in which the request is made.
  struct Choices {
    const Engine* engine = nullptr;
    Limits limits{};
  };

  std::vector<const Engine*> own_engines{};
  std::optional<Choices> session{};
  // Nobody may be there to press Ctrl-C, so even a plain run gets a limit on steps.
  bool is_unattended = false;
};

struct Plan {
  Request request;                     // Its limits are those that the user has set.
  std::vector<const Engine*> engines;  // Empty where none runs, or where `draw` is to pick a pair.
  Limits limits;
  bool is_for_json = false;

  // Null unless the answer is about one run.
  [[nodiscard]] const Engine* only_engine() const;
  [[nodiscard]] WalkOptions walking() const;
  [[nodiscard]] Folding folding() const;
  // Unless the request says so, the notation decides whether names are kept.
  [[nodiscard]] Folding folding(const Script& script) const;
  // What a session's slice has to go by.
  [[nodiscard]] Identity identity() const;
};

// These throw a `UsageError` where the request makes no sense.
Plan make_plan(Request request, const Circumstances& circumstances = {});
// For the user's rules. The command follows from the `kind`, and from whether there is a term.
Plan plan_for_rules(Request request, bool has_term, const Circumstances& circumstances = {});
const Engine& engine_named(const std::string& name, const Circumstances& circumstances);

// The limits for one plain run.
Limits limits_for_running(const Engine& engine, Limits chosen, bool is_unattended);

// The steps in JSON include those of the library and of derived forms, which a reader is spared.
// A trace there substitutes, unless it is asked to keep names.
Plan for_json(Plan plan);
FUNARG_DEPRECATED inline bool differs_in_json(const Plan& plan, const Program& /*program*/) {
  return for_json(plan).request.library != plan.request.library;
}

}  // namespace funarg
