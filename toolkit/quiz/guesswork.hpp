// How far ahead of chance a student would be who goes by the look of the choices alone. This is
// internal to the quiz.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

namespace funarg {

// What each way of guessing gains on one question, beyond chance.
struct Giveaway {
  std::size_t choices = 0;
  std::vector<double> gains{};
};

// The first of the `answers` is the right one.
Giveaway giveaway_of(const std::vector<std::string>& answers);

class Guesswork {
 public:
  void add(const Giveaway& question);
  // What one more such question would add to the sum of the squares of all gains.
  [[nodiscard]] double cost_of(const Giveaway& question) const;

 private:
  std::map<std::size_t, std::vector<double>> gains_;  // By the number of choices; 0 is any.
};

}  // namespace funarg
