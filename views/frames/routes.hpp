// Gives each arrow of a run a track, which it keeps for as long as it is shown.
#pragma once

#include <span>

#include "views/frames/places.hpp"

namespace funarg::diagram {

// Sets the diagrams' arrows. At one that has no room it gives false if it `may_give_up`. Or else
// that one goes straight over whatever is in its way.
bool route_arrows(std::span<Diagram> run, const Layout& layout, bool may_give_up);

// Arrows that have joined count as one.
std::size_t crossings_in(const Diagram& diagram);

}  // namespace funarg::diagram
