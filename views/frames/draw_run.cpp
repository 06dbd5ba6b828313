#include "views/frames/draw_run.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <utility>

#include <range/v3/algorithm/any_of.hpp>
#include <range/v3/algorithm/count.hpp>

#include "views/frames/boxes.hpp"
#include "views/frames/captions.hpp"
#include "views/frames/folding.hpp"
#include "views/frames/routes.hpp"

namespace funarg::diagram {
namespace {

// Marks each slot that holds something else than when it was last seen.
void mark_changes(std::span<Diagram> run, std::span<const Panel> steps) {
  std::map<std::pair<std::string, std::string>, std::string> last_seen;
  for (std::size_t step = 0; step < run.size(); ++step) {
    // What was elided may come into view without having changed.
    const bool has_seen_all =
        step > 0 && !steps[step - 1].snapshot.is_elided && !steps[step].snapshot.is_elided;
    for (Box& box : run[step].boxes) {
      for (Row& row : box.rows) {
        for (Cell& cell : row.cells) {
          if (cell.slot.empty()) continue;
          const auto [seen, is_new] = last_seen.try_emplace({box.name, cell.slot});
          const bool has_changed = std::exchange(seen->second, cell.content) != cell.content;
          const bool is_certain =
              has_seen_all || (!is_new && box.lane == Box::Lane::objects && !cell.link);
          if (!has_changed || !is_certain || cell.fill == dot::pale_red) continue;
          cell.fill = dot::pale_green;
          if (!cell.phrase.empty()) cell.phrase.back().is_bold = true;
        }
      }
    }
  }
}

// The pictures of a run as far as their places, at one level of detail.
struct Draft {
  Draft(std::vector<Panel> panels, const DiagramOptions& options, FrameNumbers numbered)
      : steps(std::move(panels)), numbers(std::move(numbered)) {
    for (Panel& step : steps) {
      if (options.merges_frames) renumber(step, numbers);
    }
    labels.emplace(steps, options);
    for (const Panel& step : steps) run.push_back({BoxMaker(step, *labels, options).make()});
    mark_changes(run, steps);
    layout = place_boxes(run, spacing = {4 * pitch, row_height, options.stands_beside_others});
  }

  [[nodiscard]] double shrinkage() const { return shrinkage_of(run[0]); }

  std::vector<Panel> steps;
  FrameNumbers numbers;
  std::optional<Labels> labels;
  std::vector<Diagram> run;
  Spacing spacing{};
  Layout layout;
};

// Beside data or a few closures, the arrows of the global functions would only be in the way.
bool has_more_than_functions(std::span<const Panel> steps) {
  constexpr std::size_t few = 2;
  return ranges::any_of(steps, [](const Panel& step) {
    const std::vector<Snapshot::Thing>& things = step.snapshot.things;
    return things.size() > few ||
           ranges::count(things, Snapshot::Thing::Kind::list, &Snapshot::Thing::kind) > 0;
  });
}

// Functions go into their slots first, and then more and more is folded, until the run fits.
Draft draft_that_fits(std::span<const Panel> steps, DiagramOptions options,
                      const FrameNumbers& numbers) {
  options.inlines_global_functions =
      options.merges_frames && !options.shows_code && has_more_than_functions(steps);
  Draft best({steps.begin(), steps.end()}, options, numbers);
  if (!options.merges_frames || best.layout.excess == 1) return best;
  if (!options.shows_code) {
    options.inlines_functions = true;
    best = Draft({steps.begin(), steps.end()}, options, numbers);
  }
  // Calls and frames give way before data does. The search halves the list, as each draft is slow.
  constexpr std::array<Allowance, 7> allowances{
      {{11, 8, 64}, {8, 6, 64}, {5, 4, 64}, {5, 4, 36}, {4, 3, 24}, {4, 3, 14}, {3, 2, 8}}};
  const double unfolded = best.shrinkage();
  for (std::size_t low = 0, high = unfolded == 1 ? 0 : allowances.size(); low < high;) {
    const std::size_t middle = (low + high) / 2;
    std::vector<Panel> folded(steps.begin(), steps.end());
    for (Panel& step : folded) fold(step, allowances[middle]);
    Draft next(std::move(folded), options, numbers);
    next.shrinkage() == 1 ? high = middle : low = middle + 1;
    // Nothing is given up for a gain that one would hardly see.
    constexpr double least_gain = 1.05;
    if (next.shrinkage() == 1 || next.shrinkage() * least_gain < best.shrinkage())
      best = std::move(next);
  }
  return best;
}

void add_arrows(Draft& draft) {
  constexpr int most_tries = 6;
  for (int tries = 1; !route_arrows(draft.run, draft.layout, tries < most_tries); ++tries) {
    draft.spacing.between_columns += tries * pitch;
    draft.spacing.between_rows += tries > 1 ? (tries - 1) * pitch : 0;
    draft.layout = place_boxes(draft.run, draft.spacing);
  }
}

}  // namespace

std::vector<Diagram> illustrate(std::span<Panel> steps, const DiagramOptions& options,
                                FrameNumbers& numbers) {
  if (steps.empty()) return {};
  if (options.merges_frames) simplify(steps);
  Draft draft = draft_that_fits(steps, options, numbers);
  add_arrows(draft);
  numbers = std::move(draft.numbers);
  put_into_words(draft.steps, *draft.labels);
  std::move(draft.steps.begin(), draft.steps.end(), steps.begin());
  return std::move(draft.run);
}

Diagram illustrate(Panel& step, const DiagramOptions& options) {
  FrameNumbers numbers;
  return cropped(illustrate({&step, 1}, options, numbers).at(0));
}

std::vector<Diagram> draw_run(std::span<const Panel> steps, const DiagramOptions& options) {
  std::vector<Panel> copies(steps.begin(), steps.end());
  FrameNumbers numbers;
  return illustrate(copies, options, numbers);
}

Diagram cropped(Diagram diagram) {
  Point least{diagram.width, diagram.height};
  Point most;
  const auto include = [&](Point point) {
    least = {std::min(least.x, point.x - pitch), std::min(least.y, point.y - pitch)};
    most = {std::max(most.x, point.x + pitch), std::max(most.y, point.y + pitch)};
  };
  for (const Box& box : diagram.boxes) {
    include({box.at.x, box.at.y - room_for_tag(box).height});
    include({std::max(box.at.right(), room_for_tag(box).right()), box.at.bottom()});
  }
  for (const Arrow& arrow : diagram.arrows) {
    for (const Point point : arrow.path) include(point);
  }
  for (Box& box : diagram.boxes)
    box.at = {box.at.x - least.x, box.at.y - least.y, box.at.width, box.at.height};
  for (Arrow& arrow : diagram.arrows) {
    for (Point& point : arrow.path) point = {point.x - least.x, point.y - least.y};
  }
  diagram.width = most.x - least.x;
  diagram.height = most.y - least.y;
  return diagram;
}

}  // namespace funarg::diagram
