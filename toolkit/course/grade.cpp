#include "toolkit/course/grade.hpp"

#include <algorithm>
#include <utility>

#include <range/v3/algorithm/count.hpp>
#include <range/v3/algorithm/count_if.hpp>
#include <range/v3/algorithm/find.hpp>

#include "support/usage_error.hpp"
#include "toolkit/compare/compare.hpp"
#include "toolkit/compare/explain.hpp"
#include "toolkit/course/program_supply.hpp"
#include "toolkit/generate/shrinker.hpp"
#include "toolkit/generate/topics.hpp"

namespace funarg {
namespace {

using Engines = std::vector<const Engine*>;

constexpr std::size_t topics_worth_of_mixed_programs = 3;

class Grader {
 public:
  Grader(const Engine& strategy, const GradeOptions& options)
      : strategy_(strategy),
        options_(options),
        report_{.strategy = strategy.name, .note = strategy.built_on} {}

  Grade run() && {
    for (const Topic& topic : topics()) {
      report_.topics.push_back(grade_topic(topic));
      if (options_.on_topic_done) options_.on_topic_done();
    }
    if (report_.passes()) try_topics_together();
    if (!report_.passes() && !alike_throughout_.empty())
      report_.resembles = alike_throughout_.back();
    return std::move(report_);
  }

 private:
  struct Trial {
    Result expected;
    Result actual;

    [[nodiscard]] bool fails() const { return !same_meaning(expected, actual); }
  };

  // Nothing where the program is no fair test, because it does not end.
  [[nodiscard]] std::optional<Trial> trial(const Script& script, bool is_hasty = false) const {
    Result expected = run_quietly(*options_.against, script.program, limits_for_small_programs);
    if (expected.outcome.reached_limit()) return std::nullopt;
    return Trial{std::move(expected),
                 run_quietly(strategy_, script.program, generous_limits(is_hasty))};
  }

  // A strategy without tail calls needs more depth for the same program. While shrinking or looking
  // for a hint, a loop is met again and again, so it is given up on sooner.
  static Limits generous_limits(bool is_hasty = false) {
    Limits limits = limits_for_small_programs;
    limits.max_steps = 2 * *limits.max_steps;
    limits.max_depth = limits.max_steps;
    if (is_hasty) limits.max_seconds_in_strategy /= 20;
    return limits;
  }

  TopicGrade grade_topic(const Topic& topic) {
    TopicGrade grade{topic.name};
    Engines alike = faulty_strategies();
    const auto test = [&](const Script& script) {
      const std::optional<Trial> tried = trial(script);
      if (!tried) return;
      ++grade.programs;
      std::erase_if(alike, [&](const Engine* known) {
        return !same_meaning(run_quietly(*known, script.program, generous_limits()), tried->actual);
      });
      if (!grade.failure && tried->fails()) grade.failure = minimise(script, *tried, topic.covers);
    };
    // After a failure, the only thing left to learn is which known strategy it resembles.
    const auto is_settled = [&] { return grade.failure && alike.empty(); };
    for (const std::string_view text : topic.programs) {
      if (!is_settled()) test(try_script(std::string(text)).value());
    }
    ProgramSupply::Reader generated((*supplies_)[report_.topics.size()]);
    while (grade.programs < topic.programs.size() + options_.programs && !is_settled())
      test(generated.next());
    // The count that a report gives is of those so far, however many traps there come to be.
    const std::size_t counted = grade.programs;
    for (const std::string_view text : traps_for(topic.name)) {
      if (!grade.failure) test(try_script(std::string(text)).value());
    }
    grade.programs = counted;
    std::erase_if(alike_throughout_,
                  [&](const Engine* known) { return ranges::count(alike, known) == 0; });
    if (grade.failure && !alike.empty()) grade.resembles = alike.back();
    return grade;
  }

  // Some faults show only where topics meet, as when a returned function assigns.
  void try_topics_together() {
    const std::size_t rounds = topics_worth_of_mixed_programs * options_.programs;
    ProgramSupply::Reader generated(supplies_->back());
    const std::vector<std::string_view> traps = traps_for("all");
    for (std::size_t round = 0; round < rounds + traps.size(); ++round) {
      const Script script = round < rounds ? generated.next()
                                           : try_script(std::string(traps[round - rounds])).value();
      const std::optional<Trial> tried = trial(script);
      if (!tried || !tried->fails()) continue;
      Failure failure = minimise(script, *tried, [](const Traits&) { return true; });
      const std::string_view topic = topic_of(failure.script.program).name;
      ranges::find(report_.topics, topic, &TopicGrade::topic)->failure = std::move(failure);
      alike_throughout_.clear();
      return;
    }
  }

  Failure minimise(const Script& script, const Trial& first, bool (*covers)(const Traits&)) const {
    // A program that should give a value explains more than one that should fail.
    const auto fails_alike = [&](const Script& smaller) {
      const std::optional<Trial> tried =
          covers(Traits(smaller.program)) ? trial(smaller, true) : std::nullopt;
      return tried && tried->fails() &&
             tried->actual.outcome.has_strategy_fault() ==
                 first.actual.outcome.has_strategy_fault() &&
             (!tried->expected.outcome.error ||
              summary(tried->expected.outcome) == summary(first.expected.outcome));
    };
    Failure failure{shrink(script.source.text(), fails_alike), first.expected, first.actual, ""};
    // A strategy with undefined behaviour need not fail twice.
    if (const std::optional<Trial> last = trial(failure.script); last && last->fails()) {
      failure.expected = last->expected;
      failure.actual = last->actual;
    } else {
      failure.script = script;
    }
    const Limits limits = generous_limits();
    failure.why = Explainer(failure.script, limits, failure.expected).explain(failure.actual);
    failure.hint = hint_for(failure);
    return failure;
  }

  [[nodiscard]] std::string hint_for(const Failure& failure) const {
    for (const auto& [hint, run] : strategy_.variants) {
      const Engine variant{.name = strategy_.name, .idea = "", .departure = "", .run = run};
      if (same_meaning(failure.expected,
                       run_quietly(variant, failure.script.program, generous_limits(true))))
        return hint;
    }
    return failure.actual.outcome.has_strategy_fault() ? failure.actual.outcome.error->hint : "";
  }

  const Engine& strategy_;
  const GradeOptions& options_;
  std::shared_ptr<const std::vector<ProgramSupply>> supplies_ =
      options_.supplies
          ? options_.supplies
          : std::make_shared<const std::vector<ProgramSupply>>(supplies_for(options_.seed));
  Grade report_;
  Engines alike_throughout_ = faulty_strategies();
};

}  // namespace

std::size_t Grade::topics_passed() const {
  return static_cast<std::size_t>(
      ranges::count_if(topics, [](const TopicGrade& grade) { return !grade.failure; }));
}

void check_can_grade_against(const Engine& engine) {
  if (engine.is_lazy()) throw UsageError("no strategy is lazy, so none can be graded against that");
}

GradeOptions prepare_for_class(GradeOptions options) {
  constexpr std::size_t most_kept = 500;  // For each topic.
  const std::size_t count = std::min(options.programs, most_kept);
  std::vector<ProgramSupply> supplies = supplies_for(options.seed);
  for (ProgramSupply& supply : supplies) supply.make_ahead(count);
  supplies.back().make_ahead(topics_worth_of_mixed_programs * count);
  options.supplies = std::make_shared<const std::vector<ProgramSupply>>(std::move(supplies));
  return options;
}

Grade grade(const Engine& strategy, const GradeOptions& options) {
  check_can_grade_against(*options.against);
  return Grader(strategy, options).run();
}

}  // namespace funarg
