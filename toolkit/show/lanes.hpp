// Engines that are to be shown, each with the verdict that `compare` gives it. That may rest on a
// step far beyond those that are shown.
#pragma once

#include <optional>
#include <vector>

#include "toolkit/compare/compare.hpp"
#include "toolkit/compare/walk.hpp"

namespace funarg {

struct Lane {
  Comparison::Row row;
  // Its first wrong step. A run may take one and still come out right, or never come out.
  std::optional<Divergence> wrong_step;
  mutable std::optional<Outline> known_outline{};

  [[nodiscard]] const Engine& engine() const { return *row.result.engine; }
  // Of the steps that are shown. It is recorded once, when it is first wanted.
  const Outline& outline(const Program& program, const WalkOptions& options) const;
};

std::vector<Lane> judge_lanes(const std::vector<const Engine*>& engines, const Script& script,
                              const WalkOptions& options);

// The number of the observable step with that `index`, however late. Nothing if the run ends
// sooner.
std::optional<std::size_t> number_of_observable(const Lane& lane, std::size_t index,
                                                const Program& program, const WalkOptions& options);

}  // namespace funarg
