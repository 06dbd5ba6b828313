// The diagrams of the steps of one run, which share one layout.
#pragma once

#include <span>
#include <vector>

#include "views/frames/diagram.hpp"
#include "views/frames/panel.hpp"
#include "views/frames/simplify.hpp"

namespace funarg::diagram {

// Each step is left as it has been drawn, with the names and the caption of its picture. A run
// that is drawn in several parts hands its `numbers` on from each to the next.
std::vector<Diagram> illustrate(std::span<Panel> steps, const DiagramOptions& options,
                                FrameNumbers& numbers);
// One step by itself, with no room to spare.
Diagram illustrate(Panel& step, const DiagramOptions& options);

std::vector<Diagram> draw_run(std::span<const Panel> steps, const DiagramOptions& options = {});

// Without the room around it that only other steps need.
Diagram cropped(Diagram diagram);

}  // namespace funarg::diagram
