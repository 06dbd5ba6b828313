#include "rewriting/graphs/straight_stretches.hpp"

#include <utility>

namespace funarg {

void fold_straight_stretches(ReductionGraph& graph, std::size_t shortest_folded) {
  const std::size_t count = graph.terms.size();
  std::vector<std::size_t> steps_in(count);
  std::vector<std::vector<ReductionGraph::Step>> steps_out(count);
  for (const ReductionGraph::Step& step : graph.steps) {
    ++steps_in[step.to];
    steps_out[step.from].push_back(step);
  }
  const auto is_straight = [&](std::size_t term) {
    if (term == 0 || steps_in[term] != 1 || steps_out[term].size() != 1) return false;
    // Choices that neither order takes are not drawn anyway.
    const ReductionGraph::Step& onward = steps_out[term][0];
    return !graph.terms[term].goes_on || (onward.is_strict && onward.is_lazy);
  };
  std::vector<bool> is_folded(count);
  for (ReductionGraph::Step& step : graph.steps) {
    if (is_straight(step.from)) continue;
    std::vector<std::size_t> stretch;
    ReductionGraph::Step whole = step;
    for (; is_straight(whole.to); whole.to = steps_out[whole.to][0].to) {
      stretch.push_back(whole.to);
      whole.count += steps_out[whole.to][0].count;
    }
    if (stretch.size() < shortest_folded) continue;
    step = whole;
    for (const std::size_t term : stretch) is_folded[term] = true;
  }
  std::erase_if(graph.steps,
                [&](const ReductionGraph::Step& step) { return is_folded[step.from]; });
  std::vector<std::size_t> numbers;
  for (std::size_t i = 0; ReductionGraph::State & term : std::exchange(graph.terms, {})) {
    numbers.push_back(graph.terms.size());
    if (!is_folded[i++]) graph.terms.push_back(std::move(term));
  }
  for (ReductionGraph::Step& step : graph.steps) {
    step.from = numbers[step.from];
    step.to = numbers[step.to];
  }
}

}  // namespace funarg
