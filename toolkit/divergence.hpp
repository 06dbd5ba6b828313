// Finds the moment at which two strategies part, and says what happened there.
//
// Until then both runs do the same things in the same order, so their lookups, assignments and
// builtin calls can be lined up one to one, and the origins of their values mean the same. Nothing
// here knows any strategy.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "toolkit/engine.hpp"

namespace funarg {

// One lookup, assignment or builtin call.
struct Sighting {
  const Node* node;
  std::uint64_t value;  // A fingerprint, or the kind of error.
  std::uint32_t origin;
  std::uint32_t step;
};

struct Divergence {
  std::size_t index;  // Among the sightings.
  std::size_t step;   // In the run that was compared with the baseline.
  std::uint32_t expected_origin;
  std::string why;
};

// The run that others are compared with.
class Baseline {
 public:
  Baseline(const Engine& engine, const Script& script, const Limits& limits);

  // The first sighting with another value, or the first assignment to another binding. A lookup
  // that meets the wrong binding with the right value in it changes nothing, and is passed over.
  [[nodiscard]] std::optional<Divergence> first_divergence(const Engine& engine) const;

  [[nodiscard]] const std::vector<Sighting>& sightings() const { return sightings_; }

 private:
  const Engine& engine_;
  const Script& script_;
  Limits limits_;
  std::vector<Sighting> sightings_;
};

}  // namespace funarg
