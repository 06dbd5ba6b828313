// A student who does not read the program does no better on the quiz than by chance.
#include <map>
#include <regex>

#include <range/v3/algorithm/max.hpp>
#include <range/v3/algorithm/min.hpp>

#include "tests/helpers.hpp"
#include "toolkit/course/quiz.hpp"
#include "toolkit/quiz/adaptive_quiz.hpp"

namespace funarg::test {
namespace {

// What a guesser can see of one choice. One without a number has only the first three.
std::map<std::string, double> looks_of(const std::string& text, std::size_t place) {
  static const std::regex digits("[0-9]+");
  std::map<std::string, double> looks{{"place", static_cast<double>(place)},
                                      {"error", text == "error" ? 1 : 0},
                                      {"length", static_cast<double>(text.size())}};
  std::vector<double> numbers;
  for (std::sregex_iterator it(text.begin(), text.end(), digits), end; it != end; ++it)
    numbers.push_back(std::stod(it->str()));
  if (numbers.empty()) return looks;
  looks.insert({{"length of a value", looks["length"]},
                {"first number", numbers.front()},
                {"largest number", ranges::max(numbers)},
                {"smallest number", ranges::min(numbers)}});
  return looks;
}

// In points above chance, by the name of the rule. A rule takes the choice that has the most of
// some look, or the least. The last one takes, for each number of choices, the best of those.
std::map<std::string, double> gains_on(const std::vector<Question>& quiz) {
  std::map<std::size_t, std::map<std::string, double>> by_choices;
  for (const auto& [topic, program, choices, notation] : quiz) {
    std::map<std::string, std::multimap<double, bool>> ranked;
    for (std::size_t place = 0; place < choices.size(); ++place) {
      for (const auto& [look, amount] : looks_of(choices[place].text, place)) {
        ranked["least " + look].emplace(amount, choices[place].is_right);
        ranked["most " + look].emplace(-amount, choices[place].is_right);
      }
    }
    for (const auto& [rule, order] : ranked) {
      const double best = order.begin()->first;
      double hits = 0;
      for (const auto& [amount, is_right] : order) hits += amount == best && is_right ? 1 : 0;
      by_choices[choices.size()][rule] += (hits / static_cast<double>(order.count(best)) -
                                           1 / static_cast<double>(choices.size())) *
                                          100 / static_cast<double>(quiz.size());
    }
  }
  std::map<std::string, double> gains;
  for (const auto& [choices, its_gains] : by_choices) {
    double best = 0;
    for (const auto& [rule, gain] : its_gains) {
      gains[rule] += gain;
      best = std::max(best, gain);
    }
    gains["by the number of choices"] += best;
  }
  return gains;
}

void check_no_rule_gains(const std::map<std::string, double>& gains) {
  REQUIRE(gains.size() >= 14);
  for (const auto& [rule, gain] : gains) {
    CAPTURE(rule);
    CHECK(gain <= 10);
  }
}

}  // namespace

TEST_CASE("no rule that ignores the program is ten points above chance on 500 questions") {
  std::uint64_t seed = 0;
  for (const Notation notation : {Notation::lisp, Notation::scheme, Notation::infix})
    check_no_rule_gains(gains_on(make_quiz(500, ++seed, nullptr, notation)));
}

TEST_CASE("nor is a single rule on short quizzes, on one topic, or in the quiz that adapts") {
  const auto check = [](const std::vector<Question>& quiz) {
    auto gains = gains_on(quiz);
    gains.erase("by the number of choices");
    check_no_rule_gains(gains);
  };
  std::vector<Question> short_ones;
  std::vector<Question> adapted;
  for (std::uint64_t seed = 0; short_ones.size() < 500; ++seed) {
    for (Question& question : make_quiz(25, seed, nullptr))
      short_ones.push_back(std::move(question));
    AdaptiveQuiz quiz(seed, nullptr, Notation::lisp);
    Random guesser(seed);
    for (int asked = 0; asked < 25; ++asked)
      quiz.answer(guesser.pick(adapted.emplace_back(quiz.next_question()).choices));
  }
  check(short_ones);
  INFO("adapted");
  check(adapted);
  for (const Topic& topic : topics()) {
    CAPTURE(topic.name);
    check(make_quiz(200, 1, &topic));
  }
}

TEST_CASE("the measure notices a quiz that gives its answers away") {
  const Question question{"t", "", {{"1", false, {}, ""}, {"error", true, {}, ""}}};
  CHECK(gains_on({question})["most error"] == 50);
}

}  // namespace funarg::test
