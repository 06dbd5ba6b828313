// Makes questions out of skeletons. Each wrong choice is what some of the models really give.
#pragma once

#include <cstddef>
#include <set>
#include <string>
#include <vector>

#include "toolkit/generate/topics.hpp"
#include "toolkit/quiz/guesswork.hpp"
#include "toolkit/quiz/skeleton.hpp"
#include "views/quiz/quiz_view.hpp"

namespace funarg {

// Which answer each of the `misconceptions()` gives. The right one is number 0.
using AnswerPattern = std::vector<std::size_t>;

class QuestionSetter {
 public:
  // A skeleton, and how it divides the models in this notation. All its questions divide them so.
  struct Point {
    const Skeleton* skeleton;
    AnswerPattern pattern;
    Giveaway giveaway{};  // With the skeleton's own numbers.
  };

  // Has all the topics, unless one is given.
  QuestionSetter(const Topic* topic, Notation notation);

  [[nodiscard]] const std::vector<Point>& points() const { return points_; }
  // None comes twice while the skeleton has others.
  Question question_on(const Point& point, Random& random);

 private:
  Notation notation_;
  std::vector<Point> points_;
  std::set<std::string> asked_;
};

}  // namespace funarg
