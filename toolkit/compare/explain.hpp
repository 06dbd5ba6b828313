// Says why a result is not the expected one.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "toolkit/compare/divergence.hpp"
#include "toolkit/compare/lazy_difference.hpp"

namespace funarg {

// At most one of the records is there: that which names the cause, where one was found.
struct Explanation {
  std::string text{};  // Whole sentences.
  std::optional<Divergence> divergence{};
  std::optional<LazyDifference> laziness{};
  std::string ending{};          // The last of the sentences, if that is about how the run ends.
  std::vector<Label> capture{};  // The places of a name that a macro's expansion has captured.

  [[nodiscard]] bool has_cause() const { return divergence || laziness || !capture.empty(); }
  [[nodiscard]] std::vector<Label> labels(const Script& script) const;
};

class Explainer {
 public:
  // The `limits` are as `compare` takes them.
  Explainer(const Script& script, const Limits& limits, const Result& expected);

  Explanation explanation_of(const Result& result);
  std::string explain(const Result& result) { return explanation_of(result).text; }

 private:
  Explanation find_cause(const Result& result);
  Explanation cause_in_rewriting(const Result& result);
  [[nodiscard]] std::string ending_of(const Result& result) const;

  const Script& script_;
  Limits limits_;
  const Result& expected_;
  Baseline baseline_;  // One serves for all the results.
};

}  // namespace funarg
