#include "toolkit/quiz/adaptive_quiz.hpp"

#include <cmath>
#include <tuple>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <range/v3/algorithm/count.hpp>
#include <range/v3/algorithm/find.hpp>
#include <range/v3/algorithm/find_if.hpp>

#include "toolkit/compare/student_answer.hpp"

namespace funarg {

AdaptiveQuiz::AdaptiveQuiz(std::uint64_t seed, const Topic* topic, Notation notation)
    : random_(seed), setter_(topic, notation) {}

const Question& AdaptiveQuiz::next_question() {
  return question_ = setter_.question_on(next_point(), random_);
}

const Question::Refutation* AdaptiveQuiz::answer(const Question::Choice& choice) {
  if (choice.is_right) {
    answer(0);
    return nullptr;
  }
  const auto model = ranges::find(models_, choice.engines[0], &Engine::name) - models_.begin();
  answer(asked_.back()->pattern[static_cast<std::size_t>(model)]);
  const Engine& suspect = *models_[suspects_.back()];
  const Question::Refutation& refutation = choice.refutations[static_cast<std::size_t>(
      ranges::find(choice.engines, suspect.name) - choice.engines.begin())];
  const std::string& right = ranges::find_if(question_.choices, &Question::Choice::is_right)->text;
  review_.push_back(
      {asked_.size(), question_.program,
       fmt::format("You answered `{}`, as the model {} does, but the right answer is `{}`. {}",
                   choice.text, suspect.name, right, refutation.cause),
       static_cast<std::size_t>(suspect.lesson_on_belief)});
  return &refutation;
}

const AdaptiveQuiz::Point& AdaptiveQuiz::next_point() {
  // What has been found is taken for granted, so that the rest of the quiz looks for more.
  Evidence::Models held;
  for (const Evidence::Finding& finding : findings()) {
    if (finding.models.size() == 1 && finding.models[0] != to_follow_up_)
      held.push_back(finding.models[0]);
  }
  const Point* best = nullptr;
  std::tuple<bool, bool, double> best_merit;
  for (const Point& point : setter_.points()) {
    // A skeleton is worth less each time, and less if it rewards the same guess as those before it.
    // Chance decides between those of about equal worth.
    constexpr double weight_of_guesswork = 0.03;
    const double worth = evidence_.worth_of(point.pattern, held) *
                         std::exp(-weight_of_guesswork * guesswork_.cost_of(point.giveaway)) /
                         std::pow(3, ranges::count(asked_, &point)) *
                         static_cast<double>(100 + random_.below(30));
    const std::tuple merit{to_follow_up_ && point.pattern[*to_follow_up_] != 0,
                           asked_.empty() || asked_.back() != &point, worth};
    if (!best || merit > best_merit) std::tie(best, best_merit) = std::pair(&point, merit);
  }
  guesswork_.add(asked_.emplace_back(best)->giveaway);
  return *asked_.back();
}

void AdaptiveQuiz::answer(std::size_t answer) {
  constexpr int most_follow_ups = 3;
  evidence_.add(asked_.back()->pattern, answer);
  to_follow_up_.reset();
  if (answer == 0) return;
  const std::size_t suspect = suspects_.emplace_back(evidence_.suspect());
  if (ranges::count(suspects_, suspect) <= most_follow_ups) to_follow_up_ = suspect;
}

std::vector<std::string> AdaptiveQuiz::conclusion() const {
  std::vector<std::string> paragraphs;
  for (const auto& [models, tests, matches] : findings()) {
    std::vector<std::string> names;
    names.reserve(models.size());
    for (const std::size_t model : models) names.push_back(models_[model]->name);
    const std::string found = fmt::format(
        "Your answers fit the model {}: you answered as it does in {} of the {} questions that "
        "test it.",
        fmt::join(names, " or "), matches, tests);
    paragraphs.push_back(found + " " +
                         (models.size() == 1 ? belief_text(*models_[models[0]])
                                             : "These questions cannot tell them apart."));
  }
  if (!paragraphs.empty()) return paragraphs;
  return {suspects_.empty() ? "None of your answers points to a mistaken model."
                            : "No mistaken model fits your answers well enough to be named."};
}

}  // namespace funarg
