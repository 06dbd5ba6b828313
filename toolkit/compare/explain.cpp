#include "toolkit/compare/explain.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "support/text.hpp"
#include "toolkit/compare/compare.hpp"
#include "toolkit/compare/divergence_text.hpp"
#include "toolkit/compare/name_capture.hpp"
#include "toolkit/compare/value_difference.hpp"

namespace funarg {
namespace {

// A run that ran out may have no end, so only its start is searched for a cause.
constexpr std::size_t steps_searched_in_unfinished_run = 300'000;

}  // namespace

std::vector<Label> Explanation::labels(const Script& script) const {
  if (divergence) return divergence_labels(*divergence, script);
  return laziness ? lazy_difference_labels(*laziness) : capture;
}

Explainer::Explainer(const Script& script, const Limits& limits, const Result& expected)
    : script_(script),
      limits_(limits),
      expected_(expected),
      baseline_(*expected.engine, script, limits_for_running_again(reference_strategy(), limits)) {}

Explanation Explainer::explanation_of(const Result& result) {
  const InDialect in_dialect(script_.program.dialect);
  Explanation explanation = find_cause(result);
  const bool is_open = result.outcome.reached_limit() || expected_.outcome.ran_out();
  if (!explanation.text.empty() && !is_open) return explanation;
  explanation.ending = ending_of(result);
  explanation.text += (explanation.text.empty() ? "" : " ") + explanation.ending;
  return explanation;
}

Explanation Explainer::find_cause(const Result& result) {
  const Outcome& outcome = result.outcome;
  if (outcome.has_strategy_fault() || is_refusal(outcome)) return {};
  if (result.engine->is_unhygienic) return explain_capture(script_, limits_);
  if (outcome.reached_limit() && expected_.outcome.reached_limit()) return {};
  if (result.engine->is_correct() && expected_.engine->is_correct()) return {};
  if (result.engine->is_rewriter()) return cause_in_rewriting(result);
  const std::size_t most = outcome.reached_limit()
                               ? std::min(outcome.steps, steps_searched_in_unfinished_run)
                               : outcome.steps + 1;
  Explanation explanation{.divergence = baseline_.first_divergence(*result.engine, most)};
  if (explanation.divergence) explanation.text = explanation.divergence->why;
  return explanation;
}

Explanation Explainer::cause_in_rewriting(const Result& result) {
  const Engine& lazy = find_engine("lazy");
  Limits limits = limits_for_comparing(lazy, limits_);
  if (result.engine->order == Order::normal &&
      !same_meaning(result, run_quietly(lazy, script_.program, limits)))
    return {"Normal order goes on where lazy stops: inside functions, and past a free name."};
  if (result.outcome.ran_out())
    limits.max_steps = std::min(*limits.max_steps, steps_searched_in_unfinished_run);
  Explanation explanation{.laziness = find_lazy_difference(
                              script_.program, limits,
                              result.engine->order == Order::need ? Order::need : Order::lazy)};
  if (explanation.laziness)
    explanation.text = lazy_difference_text(*explanation.laziness, script_.source);
  return explanation;
}

// What can be said from the two results alone.
std::string Explainer::ending_of(const Result& result) const {
  const Outcome& outcome = result.outcome;
  const Outcome& expected = expected_.outcome;
  if (outcome.has_strategy_fault()) return as_sentence(outcome.error->message);
  if (outcome.ran_out()) return "It was stopped before its end: " + outcome.error->message + ".";
  if (expected.ran_out() && !is_refusal(outcome) && result.output.starts_with(expected_.output)) {
    return fmt::format("The right result is not known, because {} was stopped before its end: {}.",
                       expected_.engine->name, expected.error->message);
  }
  if (outcome.error && summary(outcome) != summary(expected)) {
    return fmt::format("It stops {}, because {}.", script_.source.at(*outcome.error->span),
                       outcome.error->message);
  }
  if (expected.is_endless()) return "The program should never end.";
  if (result.output != expected_.output) {
    const auto [meant, found] = around_difference(expected_.output, result.output);
    return fmt::format("The output should be {}, but is {}.", quote_string(meant),
                       quote_string(found));
  }
  if (expected.error) return fmt::format("It should stop with the {}.", summary(expected));
  if (outcome.value == expected.value) return "Its checks come out differently.";
  const auto [meant, found] = around_difference(expected.value, outcome.value);
  return fmt::format("The value should be {}, but is {}.", meant, found);
}

}  // namespace funarg
