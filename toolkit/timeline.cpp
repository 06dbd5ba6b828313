#include "toolkit/timeline.hpp"

#include <algorithm>

#include "toolkit/divergence.hpp"

namespace funarg {
namespace {

using Places = std::vector<std::size_t>;

// A rewriter has no sightings, so beside one no deck `waits`. Gives nothing once all the decks have
// ended.
std::optional<Places> next_moment(const std::vector<Deck>& decks, Places places, bool waits) {
  const auto goes_on = [&](std::size_t i) { return places[i] + 1 < decks[i].slides.size(); };
  const auto would_wait = [&](std::size_t i) {
    return waits && decks[i].slides[places[i] + 1].is_sighting;
  };
  bool has_moved = false;
  for (const bool takes_sightings : {false, true}) {
    for (std::size_t i = 0; i < decks.size(); ++i) {
      if (!goes_on(i) || would_wait(i) != takes_sightings) continue;
      ++places[i];
      has_moved = true;
    }
    if (has_moved) return places;
  }
  return std::nullopt;
}

std::optional<std::size_t> first_moment(const Timeline& timeline, const auto& holds) {
  const auto found = std::ranges::find_if(timeline.moments, holds);
  if (found == timeline.moments.end()) return std::nullopt;
  return static_cast<std::size_t>(found - timeline.moments.begin());
}

}  // namespace

Timeline line_up(const std::vector<Deck>& decks, const std::vector<const Engine*>& engines,
                 const Script& script, const Limits& limits) {
  Timeline timeline;
  const bool has_rewriter =
      std::ranges::any_of(engines, [](const Engine* e) { return e->order.has_value(); });
  for (std::optional<Places> places = Places(decks.size()); places;) {
    timeline.moments.push_back(*places);
    places = next_moment(decks, *places, !has_rewriter);
  }
  const auto slide = [&](const Places& places, std::size_t deck) -> const Slide& {
    return decks[deck].slides[places[deck]];
  };
  const std::size_t last = decks.size() - 1;
  if (last > 0 && engines[0]->order && engines[last]->order) {
    timeline.parting = first_moment(
        timeline, [&](const Places& at) { return slide(at, 0).html != slide(at, last).html; });
  } else if (last > 0 && !has_rewriter) {
    // Only a strategy's steps are numbered as the divergence has them.
    const std::size_t judged = engines[last]->is_strategy() ? last : 0;
    const auto divergence =
        Baseline(*engines[last - judged], script, limits).first_divergence(*engines[judged]);
    timeline.parting = first_moment(timeline, [&](const Places& at) {
      return divergence && slide(at, judged).number == divergence->step;
    });
  } else {
    timeline.parting = first_moment(timeline, [&](const Places& at) {
      return !slide(at, 0).fault.empty() || !slide(at, last).fault.empty();
    });
  }
  return timeline;
}

}  // namespace funarg
