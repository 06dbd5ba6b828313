// Finds the free place on the grid at which a structure's arrows are shortest.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "views/frames/structures.hpp"

namespace funarg::diagram {

class FloorPlan {
 public:
  // What does not fit on the `sheet` makes that larger. A frame stands under its parent, or if the
  // plan `branches` to its right, where that room is not kept for functions.
  FloorPlan(const Stays& stays, std::span<const Structure> structures, Spacing spacing, Point sheet,
            bool branches);

  // Places one of the structures. If it has a place already, it gives that up first.
  void place(std::size_t index);

  [[nodiscard]] Point corner_of(std::size_t stay) const { return corners_[stay].value(); }
  // To the far corner of all that has a place, with room for arrows around it.
  [[nodiscard]] Point extent() const;

 private:
  // The room of a box with that for its arrows, or of an arrow inside a structure.
  struct Claim {
    Rectangle area;
    const Presence* shown;
  };
  // The cost of a position is the sum of one for its column and one for its row.
  struct Costs {
    std::vector<double> across;
    std::vector<double> down;
  };
  // The second box of a pull would like to be at `offset` from the first.
  struct Pull {
    std::size_t first;
    std::size_t second;
    Point offset;
    double across;
    double down;
    double backward_across = 0;  // What it costs besides to be left of that,
    double backward_down = 0;    // or above it.
  };

  void add_pull(const Pull& pull);
  [[nodiscard]] Pull pull_of(const Tie& tie) const;
  [[nodiscard]] Claim claim_of(std::size_t index, Point corner) const;
  [[nodiscard]] std::vector<Claim> claims_of(const Structure& structure) const;
  void line_up_with_frames(Costs& costs) const;
  [[nodiscard]] Costs costs_for(const Structure& structure, Point squares) const;
  [[nodiscard]] std::vector<int> obstacles_for(std::span<const Claim> claims, Point squares,
                                               Rectangle closed) const;
  [[nodiscard]] Rectangle column_of_frames() const;

  const Stays& stays_;
  std::span<const Structure> structures_;
  Spacing spacing_;
  Point sheet_;
  bool branches_;
  int column_width_ = 0;
  std::vector<int> arrows_out_;  // By the stay, the most at one time.
  std::vector<bool> is_carried_;
  std::vector<Pull> pulls_;
  std::vector<std::vector<std::size_t>> pulls_on_;
  std::vector<std::optional<Point>> corners_;
  std::vector<std::vector<Claim>> claims_;  // By the structure.
};

}  // namespace funarg::diagram
