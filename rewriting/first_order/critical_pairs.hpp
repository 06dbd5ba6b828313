// Where two left sides overlap, a term can go two ways. A system that always ends is confluent just
// if each such pair of results can be rewritten to a common term (Knuth and Bendix, 1970).
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "rewriting/first_order/rule_system.hpp"
#include "runtime/limits.hpp"

namespace funarg::trs {

struct CriticalPair {
  enum class Verdict : std::uint8_t { joins, never_joins, undecided };

  const RewriteRule* outer;
  const RewriteRule* inner;  // It applies at the root of the overlap, or inside.
  std::string overlap{};
  std::string by_outer{};
  std::string by_inner{};
  Verdict verdict = Verdict::undecided;
  std::string common{};  // Where they join.
};

struct CriticalPairs {
  std::vector<CriticalPair> pairs;
  bool is_cut_short = false;
};

// `max_steps` of the limits is for each pair. Unless it is to find `all`, it stops after a few
// seconds' worth of them.
CriticalPairs find_critical_pairs(RuleSystem& system, const Limits& limits, bool all);

}  // namespace funarg::trs
