// A quiz that chooses each question by the answers so far. After a wrong answer it stays on that
// point; otherwise it asks what tells most about the student's model.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "toolkit/engines/engine.hpp"
#include "toolkit/quiz/evidence.hpp"

namespace funarg {

class AdaptiveQuiz {
 public:
  using Point = QuestionSetter::Point;

  // A question that was answered wrongly.
  struct Miss {
    std::size_t number;  // From 1.
    std::string program;
    std::string
        text;  // Both answers, and what the likeliest model behind the wrong one gets wrong.
    std::size_t lesson;
  };

  AdaptiveQuiz(std::uint64_t seed, const Topic* topic, Notation notation);

  const Question& next_question();
  // Gives the refutation of the likeliest model behind that choice, or null if it is right.
  const Question::Refutation* answer(const Question::Choice& choice);

  // The two halves of that which need no program text, for simulations. The answer is one of the
  // point's pattern.
  const Point& next_point();
  void answer(std::size_t answer);

  [[nodiscard]] std::vector<Evidence::Finding> findings() const { return evidence_.findings(); }
  // What the answers fit, in paragraphs.
  [[nodiscard]] std::vector<std::string> conclusion() const;
  [[nodiscard]] const std::vector<Miss>& review() const { return review_; }

 private:
  std::vector<const Engine*> models_ = misconceptions();
  Random random_;
  QuestionSetter setter_;
  Evidence evidence_{models_.size()};
  Guesswork guesswork_;
  std::vector<const Point*> asked_;
  std::vector<std::size_t> suspects_;  // One for each wrong answer.
  std::optional<std::size_t> to_follow_up_;
  Question question_;
  std::vector<Miss> review_;
};

}  // namespace funarg
