// Diagrams of frames in DOT, with their words and the source around them.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "syntax/source.hpp"
#include "views/frames/diagram.hpp"
#include "views/frames/panel.hpp"

namespace funarg {

// What stands beside the panels.
struct Heading {
  std::string title{};
  const Source* source = nullptr;
  Span current{};
};

// Several panels stand side by side. Without their `diagrams`, each is laid out by itself.
std::string env_diagram(const std::vector<Panel>& panels, const Heading& heading = {},
                        std::span<const diagram::Diagram> diagrams = {});

// One graph for each step of a run. A box has the same position in all.
std::vector<std::string> env_diagrams(std::span<const Panel> steps,
                                      std::span<const Heading> headings,
                                      std::span<const diagram::Diagram> diagrams);

}  // namespace funarg
