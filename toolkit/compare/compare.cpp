#include "toolkit/compare/compare.hpp"

#include <fmt/format.h>
#include <range/v3/algorithm/count.hpp>
#include <range/v3/algorithm/equal.hpp>
#include <range/v3/algorithm/find.hpp>
#include <range/v3/algorithm/find_if.hpp>
#include <range/v3/algorithm/none_of.hpp>

#include "support/text.hpp"
#include "toolkit/compare/explain.hpp"
#include "toolkit/compare/statistics.hpp"
#include "toolkit/load/hints.hpp"

namespace funarg {
namespace {

Result run_counting(const Engine& engine, const Program& program, const Limits& limits) {
  MeteredString output;
  Result result = run_with_statistics(engine, program, limits, collect_into(output));
  result.output = std::move(output);
  return result;
}

// One counted run serves, if it is short. For a long one, slow counting must not cost the verdict.
Result run_with_costs(const Engine& engine, const Program& program, const Limits& chosen) {
  constexpr double seconds_for_a_sample = 0.1;
  const Limits in_full = limits_for_running_again(engine, chosen);
  Limits briefly = in_full;
  if (!chosen.max_steps) briefly.max_seconds = seconds_for_a_sample;
  Result sample = run_counting(engine, program, briefly);
  const std::optional<Error>& error = sample.outcome.error;
  if (chosen.max_steps || !error || error->limit != Limit::steps) return sample;
  Result result = run_quietly(engine, program, limits_for_comparing(engine, chosen));
  result.statistics =
      result.outcome.ran_out()
          ? sample.statistics
          : run_with_statistics(engine, program, in_full, discard_output).statistics;
  return result;
}

Result run_for_comparing(const Engine& engine, const Program& program, const Limits& chosen,
                         bool with_statistics = false) {
  Result result = with_statistics
                      ? run_with_costs(engine, program, chosen)
                      : run_quietly(engine, program, limits_for_comparing(engine, chosen));
  // `run` takes that other way, so it has to be right as well.
  if (engine.run_for_speed && !chosen.max_steps && !result.outcome.ran_out()) {
    Result fast{&engine, {}, {}, result.statistics};
    fast.outcome = engine.run_for_speed(program, limits_for_comparing(engine, chosen),
                                        collect_into(fast.output));
    if (!fast.outcome.ran_out() && !same_meaning(fast, result)) return fast;
  }
  // An endless program prints tens of megabytes in a second, and where it was cut off means
  // nothing.
  constexpr std::size_t most_kept = 1'000'000;
  if (result.outcome.ran_out() && !chosen.max_steps) {
    result.output.resize(take_characters(result.output, most_kept).size());
    result.output.shrink_to_fit();
  }
  return result;
}

Comparison::Row judge(Result result, const Result& specified) {
  Comparison::Row row{std::move(result), false, ""};
  const Outcome& outcome = row.result.outcome;
  row.agrees = same_meaning(row.result, specified);
  const bool has_broken_down = outcome.has_strategy_fault() || is_refusal(outcome);
  const bool may_yet_agree = specified.outcome.ran_out() && !has_broken_down &&
                             (row.agrees || row.result.output.starts_with(specified.output));
  if (outcome.ran_out() || may_yet_agree) {
    row.verdict = Verdict::undecided;
    row.limit = (outcome.ran_out() ? outcome : specified.outcome).error->limit;
  } else if (!row.agrees) {
    row.verdict = row.result.engine->is_rewriter() ? Verdict::differs : Verdict::wrong;
  }
  return row;
}

}  // namespace

bool is_refusal(const Outcome& outcome) {
  return outcome.error && outcome.error->kind == ErrorKind::unsupported && outcome.steps == 0;
}

bool same_meaning(const Result& a, const Result& b) {
  // Engines count steps differently, so a limit cuts their output off at different points.
  if (a.outcome.reached_limit() && b.outcome.reached_limit()) {
    return a.output.starts_with(b.output) || b.output.starts_with(a.output);
  }
  if (!ranges::equal(a.outcome.checks, b.outcome.checks, {}, &CheckResult::failure,
                     &CheckResult::failure))
    return false;
  if (a.output != b.output || a.outcome.value != b.outcome.value) return false;
  return !a.outcome.error || a.outcome.error->kind == b.outcome.error->kind;
}

Comparison compare(const Script& script, const std::vector<const Engine*>& engines,
                   const Limits& limits, bool with_statistics) {
  const InDialect in_dialect(script.program.dialect);
  const Program& program = script.program;
  const bool counts_first = with_statistics && ranges::count(engines, &specifying_engine()) > 0;
  std::vector<Result> judges{run_for_comparing(specifying_engine(), program, limits, counts_first)};
  std::vector<Result> results;
  for (const Engine* engine : engines) {
    const auto known = ranges::find(judges, engine, &Result::engine);
    Result& result = results.emplace_back(
        known != judges.end() ? *known
                              : run_for_comparing(*engine, program, limits, with_statistics));
    if (result.outcome.error) add_hint(*result.outcome.error, script.source, program);
    if (engine->is_correct() && known == judges.end()) judges.push_back(result);
  }
  const auto has_finished = [](const Result& result) { return !result.outcome.ran_out(); };
  // The machine is the fastest, but the strategy takes fewer steps.
  const Engine& stand_in = limits.max_steps ? reference_strategy() : fastest_correct_engine();
  if (ranges::none_of(judges, has_finished) && ranges::count(engines, &stand_in) == 0)
    judges.push_back(run_for_comparing(stand_in, program, limits));
  const auto finished = ranges::find_if(judges, has_finished);
  Comparison comparison{finished == judges.end() ? judges[0] : *finished, {}};
  Explainer explainer(script, limits, comparison.specified);
  for (Result& result : results) {
    Comparison::Row& row =
        comparison.rows.emplace_back(judge(std::move(result), comparison.specified));
    if (row.verdict == Verdict::right) continue;
    row.explanation = explainer.explanation_of(row.result);
    row.why = row.explanation.text;
  }
  return comparison;
}

std::string conclusion(const Outcome& outcome, bool is_normal_form) {
  if (outcome.error)
    return fmt::format("It stops with the error {}.", spelling(outcome.error->kind));
  if (outcome.has_no_value())
    return fmt::format("It ends without a value, after {}.", count_of(outcome.steps, "step"));
  constexpr std::size_t longest = 1000;
  return fmt::format("The {} is {}, after {}.", is_normal_form ? "normal form" : "value",
                     shorten(outcome.value, longest), count_of(outcome.steps, "step"));
}

std::string summary(const Outcome& outcome) {
  constexpr std::size_t longest = 40;
  if (outcome.error) return fmt::format("error {}", spelling(outcome.error->kind));
  const std::string checks =
      fmt::format("{} of {} passed", outcome.checks.size() - outcome.failed_checks(),
                  count_of(outcome.checks.size(), "check"));
  if (outcome.has_no_value()) return outcome.checks.empty() ? "no value" : checks;
  return shorten(outcome.value, longest) + (outcome.checks.empty() ? "" : "; " + checks);
}

}  // namespace funarg
