// Gives each box of a run its place, with room for the most that it will ever hold. A box keeps
// that place while it is shown, and then another may have it. Only data that the program rearranges
// gets a new one.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "views/frames/diagram.hpp"

namespace funarg::diagram {

// From one step to another, both included.
struct Period {
  std::size_t first;
  std::size_t last;

  [[nodiscard]] bool overlaps(Period other) const {
    return first <= other.last && other.first <= last;
  }
};

struct Place {
  Period period;
  Rectangle room;
};

// What is left free for arrows.
struct Spacing {
  int between_columns;
  int between_rows;
  bool saves_width = false;
};

struct Layout {
  std::vector<Place> places;
  std::vector<std::vector<std::size_t>> place_of;  // By the step, and by the box's index in it.
  double excess = 1;  // By how much it has to shrink to fit on half a slide.
};

// Beside its source on a screen of 1280 by 720, a diagram of this size has letters of 13 pixels.
inline constexpr Point legible_size{980, 700};
// By how much it is larger than that.
double shrinkage_of(const Diagram& diagram);

// Sets the boxes' positions and the diagrams' size.
Layout place_boxes(std::span<Diagram> run, Spacing spacing);

}  // namespace funarg::diagram
