#include "toolkit/quiz/guesswork.hpp"

#include <optional>

#include <range/v3/algorithm/count.hpp>
#include <range/v3/algorithm/max.hpp>
#include <range/v3/algorithm/min.hpp>

namespace funarg {
namespace {

// A student picks the choice with the highest of these, or the lowest. One without is passed over.
using Look = std::optional<double>;

std::vector<Look> looks_of(const std::string& answer) {
  std::vector<double> numbers;
  for (std::size_t at = answer.find_first_of("0123456789"); at != std::string::npos;) {
    numbers.push_back(std::stod(answer.substr(at)));
    at = answer.find_first_of("0123456789", answer.find_first_not_of("0123456789", at));
  }
  const auto length = static_cast<double>(answer.size());
  if (numbers.empty()) return {1, length, {}, {}, {}, {}, {}};
  return {0,
          length,
          length,
          numbers.front(),
          numbers.back(),
          ranges::min(numbers),
          ranges::max(numbers)};
}

}  // namespace

Giveaway giveaway_of(const std::vector<std::string>& answers) {
  std::vector<std::vector<Look>> looks;
  looks.reserve(answers.size());
  for (const std::string& answer : answers) looks.push_back(looks_of(answer));
  std::vector<double> gains;
  for (std::size_t kind = 0; kind < looks[0].size(); ++kind) {
    std::vector<double> all;
    for (const std::vector<Look>& its : looks) {
      if (its[kind]) all.push_back(*its[kind]);
    }
    for (const double picked : {ranges::min(all), ranges::max(all)}) {
      const double hits =
          looks[0][kind] == picked ? 1.0 / static_cast<double>(ranges::count(all, picked)) : 0;
      gains.push_back(hits - 1.0 / static_cast<double>(answers.size()));
    }
  }
  return {answers.size(), std::move(gains)};
}

void Guesswork::add(const Giveaway& question) {
  for (const std::size_t choices : {std::size_t{0}, question.choices}) {
    std::vector<double>& so_far = gains_[choices];
    so_far.resize(question.gains.size());
    for (std::size_t i = 0; i < so_far.size(); ++i) so_far[i] += question.gains[i];
  }
}

double Guesswork::cost_of(const Giveaway& question) const {
  double cost = 0;
  for (const std::size_t choices : {std::size_t{0}, question.choices}) {
    const auto so_far = gains_.find(choices);
    for (std::size_t i = 0; i < question.gains.size(); ++i) {
      const double before = so_far == gains_.end() ? 0 : so_far->second[i];
      cost += question.gains[i] * (2 * before + question.gains[i]);
    }
  }
  return cost;
}

}  // namespace funarg
