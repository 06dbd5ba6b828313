// Says why a result is not the expected one, in a sentence or two.
#pragma once

#include <optional>
#include <string>

#include "toolkit/divergence.hpp"

namespace funarg {

class Explainer {
 public:
  Explainer(const Script& script, const Limits& limits, const Result& expected)
      : script_(script), limits_(limits), expected_(expected) {}

  std::string explain(const Result& result);

 private:
  std::string find_cause(const Result& result);

  const Script& script_;
  const Limits& limits_;
  const Result& expected_;
  std::optional<Baseline> baseline_;  // Made once, for all the results.
};

}  // namespace funarg
