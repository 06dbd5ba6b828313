// Carries out a plan. The answer is data, and its errors have their hints; a front end only has to
// show it.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "rewriting/first_order/critical_pairs.hpp"
#include "runtime/records/trace.hpp"
#include "toolkit/compare/compare.hpp"
#include "toolkit/compare/student_answer.hpp"
#include "toolkit/requests/plan.hpp"
#include "toolkit/show/pictures.hpp"
#include "toolkit/show/timeline.hpp"
#include "views/diagnostic.hpp"

namespace funarg {

struct WalkStep {
  WalkLine line;
  std::optional<Snapshot> frames;
  bool is_only_in_json = false;
};

// For a front end that shows a run as it goes. What a listener is given, the answer does not keep.
struct Listeners {
  Output printed{};
  TraceSink trace_line{};
  WalkSink walk_line{};
  // The lines that are kept of a trace need their whole terms, and not only the text.
  bool keeps_terms = false;
  // The one run is to serve JSON as well, which has the steps that a reader is spared.
  bool is_also_for_json = false;
};

namespace answers {

struct Run {
  Result result;
};
struct Check {
  std::vector<Diagnostic> warnings;
};
struct Trace {
  Result result;
  std::vector<TraceLine> lines{};
  std::string ending{};
  std::vector<TraceLine> lines_in_json{};  // Where they were asked for besides.
  std::optional<Result> result_in_json{};  // Where those come from another run.
};
struct Walk {
  Result result;
  std::vector<WalkStep> steps{};
  std::string ending{};
};
struct Step {
  const Engine* engine;
  Moment moment;
};
struct Slides {
  std::vector<Deck> decks;
  std::optional<Error> limit{};  // That has cut all the decks short.
  PageSettings settings{};
};
struct Steps {
  std::vector<Deck> decks;
  Timeline timeline;
};
struct Pass {
  std::string name;
  std::string text;
};
// By the user's rules.
struct Rewrite {
  std::string start;
  Outcome outcome{};
  std::vector<TraceLine> lines{};
  std::string ending{};
};
struct Overlaps {
  trs::CriticalPairs found;
  std::vector<Diagnostic> warnings;
};

}  // namespace answers

using Answer = std::variant<answers::Run, answers::Check, answers::Trace, answers::Walk,
                            answers::Step, Comparison, Drawing, answers::Slides, answers::Steps,
                            answers::Pass, answers::Rewrite, answers::Overlaps, AnswerDiagnosis>;

// Both throw a `UsageError`, or the `Error` that has left them nothing to show.
Answer answer_for(const Plan& plan, const Script& script, const Listeners& listeners = {});
// For `rewrite`, `draw graph`, `steps`, and `check`, which takes no `term`.
Answer answer_for(const Plan& plan, trs::RuleSystem& system, const trs::Tree& term,
                  const Listeners& listeners = {});

// The two engines that `draw compare` would set side by side. The plan may name the first.
std::vector<const Engine*> pair_for(const Plan& plan, const Script& script);

// Throws an `Error` if the program is ill-formed.
Program load_for(const Plan& plan, const Source& source);
// The warnings to give before the answer.
std::vector<Diagnostic> forewarnings(const Plan& plan, const Script& script);

// It has an error where the program has failed, or where the answer stops short. That an engine
// fails in a comparison is what there was to show, and does not count.
Outcome ending_of(const Answer& answer);

}  // namespace funarg
