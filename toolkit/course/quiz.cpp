#include "toolkit/course/quiz.hpp"

#include <limits>
#include <map>

#include <range/v3/algorithm/min.hpp>
#include <range/v3/algorithm/min_element.hpp>

#include "toolkit/quiz/question_setter.hpp"

namespace funarg {
namespace {

struct PointInUse {
  const QuestionSetter::Point* point;
  std::size_t times = 0;
};

// The one that does most against guessing. None comes twice before all have come once, or far more
// often than another.
PointInUse& next_of(std::vector<PointInUse>& points, const Guesswork& guesswork) {
  constexpr std::size_t most_unevenness = 6;
  const std::size_t fewest = ranges::min(points, {}, &PointInUse::times).times;
  const auto cost_of = [&](const PointInUse& candidate) {
    if (candidate.times > most_unevenness * fewest) return std::numeric_limits<double>::infinity();
    // A little bias is only chance, and is not worth a repeat.
    return fewest == 0 ? 0
                       : guesswork.cost_of(candidate.point->giveaway) +
                             4 * static_cast<double>(candidate.times);
  };
  return *ranges::min_element(points, {}, cost_of);
}

std::vector<std::string> answers_to(const Question& question) {
  std::vector<std::string> answers;
  for (const Question::Choice& choice : question.choices)
    answers.insert(choice.is_right ? answers.begin() : answers.end(), choice.text);
  return answers;
}

}  // namespace

std::vector<Question> make_quiz(std::size_t count, std::uint64_t seed, const Topic* topic,
                                Notation notation) {
  Random random(seed);
  QuestionSetter setter(topic, notation);
  std::map<std::string, std::vector<PointInUse>> by_topic;
  for (const auto& point : setter.points()) by_topic[point.skeleton->topic].push_back({&point});
  std::vector<std::vector<PointInUse>> turns;
  for (auto& [name, points] : by_topic) {
    random.shuffle(points);
    turns.push_back(points);
  }
  random.shuffle(turns);

  Guesswork guesswork;
  std::vector<Question> quiz;
  for (std::size_t i = 0; i < count; ++i) {
    PointInUse& next = next_of(turns[i % turns.size()], guesswork);
    ++next.times;
    guesswork.add(
        giveaway_of(answers_to(quiz.emplace_back(setter.question_on(*next.point, random)))));
  }
  return quiz;
}

}  // namespace funarg
