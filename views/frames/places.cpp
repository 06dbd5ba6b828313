#include "views/frames/places.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <map>
#include <optional>
#include <tuple>
#include <utility>

#include <range/v3/algorithm/max_element.hpp>
#include <range/v3/algorithm/stable_sort.hpp>

#include "views/frames/floor_plan.hpp"
#include "views/frames/routes.hpp"

namespace funarg::diagram {
namespace {

// A diagram of this size has letters of 14 pixels on a screen of 1280 by 720, and of 11 on half.
constexpr Point usual_sheet{790, 600};
constexpr Point narrow_sheet{560, 600};

double excess_of(Point size, Point sheet) {
  return std::max({1.0, double(size.x) / sheet.x, double(size.y) / sheet.y});
}

// Each gets its place in turn, and those that come first have the best choice.
enum class Precedence : std::uint8_t { calls_first, frames_first, frames_then_calls };

std::vector<std::size_t> order_of(const Stays& stays, std::span<const Structure> structures,
                                  Precedence precedence) {
  // A function comes right after the frame that it carries, so that it finds room beside that.
  std::vector<std::optional<std::size_t>> carried(stays.all.size());
  for (const Tie& tie : stays.ties) {
    if (tie.link.kind == Link::Kind::captured && !carried[tie.from]) carried[tie.from] = tie.to;
  }
  const auto area_of = [&](std::size_t index) {
    return structures[index].width * structures[index].height;
  };
  std::vector<int> largest_in_family;
  for (std::size_t i = 0; i < structures.size(); ++i) {
    const std::size_t family = stays.all[structures[i].parts[0].stay].family;
    largest_in_family.resize(std::max(largest_in_family.size(), family + 1));
    largest_in_family[family] = std::max(largest_in_family[family], area_of(i));
  }
  const auto rank = [&](std::size_t index) -> std::tuple<int, int, std::size_t, int> {
    const std::size_t root = structures[index].parts[0].stay;
    const Stay& stay = stays.all[root];
    if (stay.box->lane == Box::Lane::aside) {
      const bool is_note = stay.box->outline == Box::Outline::none;
      return {is_note                                  ? 5
              : precedence == Precedence::calls_first  ? 0
              : precedence == Precedence::frames_first ? 4
                                                       : 2,
              0, root, 0};
    }
    if (stay.box->lane == Box::Lane::frames) return {1, 0, root, 0};
    if (carried[root] && structures[index].parts.size() == 1 && !stay.before)
      return {1, 0, *carried[root], 1};
    // Data that is rearranged gets all its places together, and the largest first.
    return {3, -largest_in_family[stay.family], stay.family, -area_of(index)};
  };
  std::vector<std::size_t> order(structures.size());
  for (std::size_t i = 0; i < order.size(); ++i) order[i] = i;
  ranges::stable_sort(order, {}, rank);
  return order;
}

struct Style {
  Precedence precedence;
  bool branches;
};

// The calls have no arrows, so they come last unless they then find no room.
constexpr std::array styles{
    Style{Precedence::frames_first, false}, Style{Precedence::frames_first, true},
    Style{Precedence::frames_then_calls, false}, Style{Precedence::calls_first, false},
    Style{Precedence::calls_first, true}};

struct Arrangement {
  std::vector<Point> corners{};  // By the stay.
  Point size{};
};

class Arranger {
 public:
  Arranger(std::span<const Diagram> run, Spacing spacing)
      : run_(run), stays_(run), spacing_(spacing) {}

  // On the smallest sheet that will do, the one whose arrows are easiest to follow.
  [[nodiscard]] Arrangement best() const {
    constexpr std::size_t most_stays_to_compare = 250;
    if (stays_.all.size() > most_stays_to_compare) return arrange(legible_size, styles[0], false);
    constexpr std::size_t few_faults = 4;
    constexpr double hopeless = 1.4;  // No other style would make up for that.
    std::optional<Arrangement> nearest;
    std::optional<std::pair<Tangle, Arrangement>> best;
    for (const Point sheet : {narrow_sheet, usual_sheet, legible_size}) {
      if (sheet == narrow_sheet && !spacing_.saves_width) continue;
      if (best && best->first.faults <= few_faults) break;
      // A larger sheet has smaller letters, so it has to be much clearer.
      const double margin = best ? 0.7 : 0.95;
      for (const Style style : styles) {
        Arrangement next = arrange(sheet, style, true);
        if (!nearest || excess_of(next.size, legible_size) < excess_of(nearest->size, legible_size))
          nearest = next;
        if (excess_of(next.size, sheet) > hopeless) break;
        if (excess_of(next.size, sheet) > 1) continue;
        const Tangle tangle = tangle_of(next);
        if (!best || tangle.weight() < margin * best->first.weight())
          best = {tangle, std::move(next)};
        if (best->first.faults == 0) break;
      }
    }
    return std::move(best ? best->second : *nearest);
  }

  Layout carry_out(const Arrangement& arrangement, std::span<Diagram> steps,
                   std::size_t first_step = 0) const {
    Layout layout{{}, {}, excess_of(arrangement.size, usual_sheet)};
    std::map<std::size_t, std::size_t> place_of_stay;
    for (std::size_t step = 0; step < steps.size(); ++step) {
      std::tie(steps[step].width, steps[step].height) =
          std::pair(arrangement.size.x, arrangement.size.y);
      layout.place_of.emplace_back();
      for (std::size_t i = 0; const std::size_t index : stays_.of_box[first_step + step]) {
        const Stay& stay = stays_.all[index];
        const Point corner = arrangement.corners[index];
        const auto [place, is_new] = place_of_stay.try_emplace(index, layout.places.size());
        if (is_new || layout.places[place->second].period.last + 1 < step) {
          place->second = layout.places.size();
          layout.places.push_back({{step, step}, {corner.x, corner.y, stay.width, stay.height}});
        }
        layout.places[place->second].period.last = step;
        layout.place_of.back().push_back(place->second);
        put(steps[step].boxes[i++], corner, stay.width);
      }
    }
    return layout;
  }

 private:
  struct Tangle {
    std::size_t faults =
        0;  // Crossings, frames above their parents, functions far from their frames.
    int length = 0;

    [[nodiscard]] double weight() const { return 250 * static_cast<double>(faults) + length; }
  };

  [[nodiscard]] Arrangement arrange(Point sheet, Style style, bool is_thorough) const {
    const std::vector<Structure> structures = structures_of(
        stays_, {sheet.x - 10 * pitch, sheet.y - 10 * pitch}, spacing_.between_rows + 2 * pitch);
    FloorPlan plan(stays_, structures, spacing_, sheet, style.branches);
    const std::vector<std::size_t> order = order_of(stays_, structures, style.precedence);
    for (const std::size_t index : order) plan.place(index);
    // An object may have been placed before most of what points at it.
    for (const std::size_t index : order) {
      if (is_thorough &&
          stays_.all[structures[index].parts[0].stay].box->lane == Box::Lane::objects)
        plan.place(index);
    }
    Arrangement arrangement{.size = plan.extent()};
    for (std::size_t stay = 0; stay < stays_.all.size(); ++stay)
      arrangement.corners.push_back(plan.corner_of(stay));
    return arrangement;
  }

  // It finds the tracks of the fullest step in each half of the run.
  [[nodiscard]] Tangle tangle_of(const Arrangement& arrangement) const {
    constexpr std::size_t faults_for_no_track = 10;
    constexpr int far = 300;
    Tangle tangle;
    const std::size_t half = (run_.size() + 1) / 2;
    for (std::size_t first = 0; first < run_.size(); first += half) {
      const std::span<const Diagram> part =
          run_.subspan(first, std::min(half, run_.size() - first));
      const auto fullest =
          ranges::max_element(part, {}, [](const Diagram& step) { return step.boxes.size(); });
      Diagram sample = *fullest;
      const Layout layout = carry_out(arrangement, {&sample, 1},
                                      first + static_cast<std::size_t>(fullest - part.begin()));
      if (!route_arrows({&sample, 1}, layout, true)) {
        tangle.faults += faults_for_no_track + sample.arrows.size();
        continue;
      }
      tangle.faults += crossings_in(sample);
      for (const Arrow& arrow : sample.arrows) {
        int length = 0;
        for (std::size_t i = 1; i < arrow.path.size(); ++i)
          length += std::abs(arrow.path[i].x - arrow.path[i - 1].x) +
                    std::abs(arrow.path[i].y - arrow.path[i - 1].y);
        tangle.length += length;
        const bool is_upside_down = arrow.link.kind == Link::Kind::parent &&
                                    arrow.path.back().y > arrow.path[0].y + row_height;
        if (is_upside_down || (arrow.link.kind == Link::Kind::captured && length > far))
          ++tangle.faults;
      }
    }
    return tangle;
  }

  std::span<const Diagram> run_;
  Stays stays_;
  Spacing spacing_;
};

}  // namespace

double shrinkage_of(const Diagram& diagram) {
  return excess_of({diagram.width, diagram.height}, legible_size);
}

Layout place_boxes(std::span<Diagram> run, Spacing spacing) {
  const Arranger arranger(run, spacing);
  return arranger.carry_out(arranger.best(), run);
}

}  // namespace funarg::diagram
