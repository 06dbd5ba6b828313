// Gives data the shape that it has in the textbooks. A list runs from left to right with its items
// hanging below it, and a tree has its children under it. What is shared hangs where it is held
// longest, or else where it was held first, and any other arrow has to find its way there.
#pragma once

#include <cstddef>
#include <vector>

#include "views/frames/stays.hpp"

namespace funarg::diagram {

// Boxes that are placed as one. Any box that is no data is one by itself.
struct Structure {
  struct Part {
    std::size_t stay;
    Point corner;
  };

  std::vector<Part> parts;          // The root comes first. No corner is left of 0 or above it.
  std::vector<std::size_t> ties{};  // By which they hang, but for those that begin a new line.
  int width = 0;
  int height = 0;
};

// What would make one larger than `largest` begins another.
std::vector<Structure> structures_of(const Stays& stays, Point largest, int between_levels);

}  // namespace funarg::diagram
