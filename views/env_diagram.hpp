// Frames, functions, lists and vectors, in DOT.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "runtime/walk.hpp"
#include "syntax/source.hpp"

namespace funarg {

// One strategy at one moment.
struct Panel {
  std::string title{};
  std::string caption{};
  Snapshot snapshot;
  std::string fault{};                // Why this step is wrong, if it is.
  std::uint32_t expected_origin = 0;  // The binding that it should have met.
  bool is_right = false;              // Say so, in contrast to a panel beside it.
};

// What stands above the panels.
struct Heading {
  std::string title{};
  const Source* source = nullptr;
  Span current{};
};

// Several panels stand side by side.
std::string env_diagram(const std::vector<Panel>& panels, const Heading& heading = {});

}  // namespace funarg
