#include "views/frames/structures.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <optional>
#include <utility>

#include <range/v3/algorithm/stable_sort.hpp>

namespace funarg::diagram {
namespace {

constexpr int between_neighbours = row_height;

class Shaper {
 public:
  Shaper(const Stays& stays, Point largest, int between_levels)
      : stays_(stays),
        largest_(largest),
        between_levels_(between_levels),
        hanging_(stays.all.size()) {}

  std::vector<Structure> shape_all() && {
    choose_where_each_hangs();
    std::vector<Structure> all;
    for (; !roots_.empty(); roots_.pop_front()) {
      Structure structure = row_from(roots_.front(), 0);
      shift(structure, -left_of(structure));
      structure.width = right_of(structure);
      structure.height = bottom_of(structure);
      all.push_back(std::move(structure));
    }
    return all;
  }

 private:
  void choose_where_each_hangs() {
    std::vector<std::size_t> candidates;
    for (std::size_t i = 0; i < stays_.ties.size(); ++i) {
      if (stays_.ties[i].link.side != Link::Side::anywhere) candidates.push_back(i);
    }
    ranges::stable_sort(candidates, std::greater(),
                        [&](std::size_t i) { return stays_.ties[i].shown.last(); });
    std::vector<std::optional<std::size_t>> holder(stays_.all.size());
    for (const std::size_t i : candidates) {
      const Tie& tie = stays_.ties[i];
      std::size_t top = tie.from;
      while (holder[top]) top = *holder[top];
      if (!holder[tie.to] && top != tie.to && hanging_[tie.from].try_emplace(tie.column, i).second)
        holder[tie.to] = tie.from;
    }
    for (std::size_t stay = 0; stay < holder.size(); ++stay) {
      if (!holder[stay]) roots_.push_back(stay);
    }
  }

  static void shift(Structure& structure, int distance) {
    for (Structure::Part& part : structure.parts) part.corner.x += distance;
  }

  static int left_of(const Structure& structure) {
    int left = structure.parts[0].corner.x;
    for (const Structure::Part& part : structure.parts) left = std::min(left, part.corner.x);
    return left;
  }

  [[nodiscard]] int right_of(const Structure& structure) const {
    int right = 0;
    for (const auto& [stay, corner] : structure.parts)
      right = std::max(right, corner.x + stays_.all[stay].width);
    return right;
  }

  [[nodiscard]] int bottom_of(const Structure& structure) const {
    int bottom = 0;
    for (const auto& [stay, corner] : structure.parts)
      bottom = std::max(bottom, corner.y + stays_.all[stay].height);
    return bottom;
  }

  // Moves `next` to the right until it is clear of all that is level with a part of it.
  void clear_of(const Structure& others, Structure& next) const {
    int distance = 0;
    for (const auto& [other, at] : others.parts) {
      for (const auto& [stay, corner] : next.parts) {
        const bool is_level = corner.y < at.y + stays_.all[other].height + between_levels_ &&
                              at.y < corner.y + stays_.all[stay].height + between_levels_;
        if (is_level)
          distance =
              std::max(distance, at.x + stays_.all[other].width + between_neighbours - corner.x);
      }
    }
    shift(next, distance);
  }

  // Adds `next`, which hangs by the `tie`, unless it has to begin a structure of its own.
  bool add(Structure& whole, const Structure& next, std::size_t tie) {
    if (!whole.parts.empty() && right_of(next) - left_of(whole) > largest_.x) return false;
    whole.parts.insert(whole.parts.end(), next.parts.begin(), next.parts.end());
    whole.ties.insert(whole.ties.end(), next.ties.begin(), next.ties.end());
    whole.ties.push_back(tie);
    return true;
  }

  [[nodiscard]] std::optional<std::size_t> tie_to_rest(std::size_t stay) const {
    for (const auto& [column, tie] : hanging_[stay]) {
      if (stays_.ties[tie].link.side == Link::Side::right) return tie;
    }
    return std::nullopt;
  }

  // A row that is too long goes on in a line under all that hangs from it.
  Structure row_from(std::size_t first, int y) {
    Structure row = tree_from(first, y);
    for (auto tie = tie_to_rest(first); tie; tie = tie_to_rest(stays_.ties[*tie].to)) {
      const std::size_t rest = stays_.ties[*tie].to;
      const std::size_t roots_before = roots_.size();
      Structure next = tree_from(rest, y);
      clear_of(row, next);
      if (add(row, next, *tie)) continue;
      roots_.resize(roots_before);
      y = bottom_of(row) + between_levels_ + pitch;
      if (y + stays_.all[rest].height > largest_.y) {
        roots_.push_back(rest);
        break;
      }
      next = tree_from(rest, y);
      shift(next, left_of(row) - left_of(next));
      row.parts.insert(row.parts.end(), next.parts.begin(), next.parts.end());
      row.ties.insert(row.ties.end(), next.ties.begin(), next.ties.end());
    }
    return row;
  }

  // Each child stands under its slot, and where they push each other aside they share the shift.
  Structure tree_from(std::size_t root, int y) {
    const int below = y + stays_.all[root].height + between_levels_;
    Structure children;
    int pushed = 0;
    for (const auto& [column, index] : hanging_[root]) {
      const Tie& tie = stays_.ties[index];
      if (tie.link.side != Link::Side::below) continue;
      const std::size_t roots_before = roots_.size();
      if (below + stays_.all[tie.to].height <= largest_.y) {
        Structure child = row_from(tie.to, below);
        const int wanted = middle_square(tie.cell) - entry_of(stays_.all[tie.to]);
        shift(child, wanted);
        clear_of(children, child);
        if (add(children, child, index)) {
          pushed = child.parts[0].corner.x - wanted;
          continue;
        }
      }
      roots_.resize(roots_before);
      roots_.push_back(tie.to);
    }
    shift(children, -on_grid(pushed / 2));
    children.parts.insert(children.parts.begin(), {root, {0, y}});
    return children;
  }

  static int middle_square(Rectangle area) { return area.x + area.width / pitch / 2 * pitch; }

  // An arrow from above comes down on the first cell of a pair, and on the middle of a structure.
  static int entry_of(const Stay& stay) {
    return stay.height == row_height ? pitch : middle_square({0, 0, stay.width, 0});
  }

  const Stays& stays_;
  Point largest_;
  int between_levels_;
  std::vector<std::map<std::size_t, std::size_t>> hanging_;  // By the stay and the column, a tie.
  std::deque<std::size_t> roots_;
};

}  // namespace

std::vector<Structure> structures_of(const Stays& stays, Point largest, int between_levels) {
  return Shaper(stays, largest, between_levels).shape_all();
}

}  // namespace funarg::diagram
