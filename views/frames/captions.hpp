// Says what a step does, by the names that its picture has, and of nothing that is not drawn.
#pragma once

#include "views/frames/labels.hpp"

namespace funarg::diagram {

// Sets the captions. The snapshots get those names too, for a reader who has them as text.
void put_into_words(std::span<Panel> steps, const Labels& labels);

}  // namespace funarg::diagram
