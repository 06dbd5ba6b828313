// Leaves out the oldest frames and calls of a step, and the objects that are furthest away.
#pragma once

#include <cstddef>

#include "views/frames/panel.hpp"

namespace funarg::diagram {

struct Allowance {
  std::size_t frames;
  std::size_t calls;
  std::size_t objects;  // Each pair counts.
};

// The frames that the step is about always stay.
void fold(Panel& step, Allowance allowance);

}  // namespace funarg::diagram
