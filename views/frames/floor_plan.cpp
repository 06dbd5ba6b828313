#include "views/frames/floor_plan.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <map>
#include <set>
#include <utility>

#include <range/v3/algorithm/sort.hpp>

#include "runtime/records/walk.hpp"

namespace funarg::diagram {
namespace {

constexpr int room_for_parents = 4 * pitch;  // For their arrows, to the left of a frame.

std::size_t at(int index) { return static_cast<std::size_t>(index); }

double cost_of(int miss, double weight, double backward) {
  constexpr int cost_of_doubling_back = 60;
  return weight * std::abs(miss) +
         (miss < 0 ? backward * (std::min(-miss, cost_of_doubling_back) - miss / 4.0) : 0);
}

}  // namespace

FloorPlan::FloorPlan(const Stays& stays, std::span<const Structure> structures, Spacing spacing,
                     Point sheet, bool branches)
    : stays_(stays),
      structures_(structures),
      spacing_(spacing),
      sheet_(sheet),
      branches_(branches),
      arrows_out_(stays.all.size()),
      is_carried_(stays.all.size()),
      pulls_on_(stays.all.size()),
      corners_(stays.all.size()),
      claims_(structures.size()) {
  std::vector<std::uint64_t> cells_with_arrows(stays.all.size());
  for (const Tie& tie : stays.ties) {
    if (tie.link.kind == Link::Kind::captured) is_carried_[tie.to] = true;
    if (tie.link.kind == Link::Kind::value)
      cells_with_arrows[tie.from] |= std::uint64_t{1} << (tie.row + tie.column) % 64;
  }
  for (std::size_t i = 0; i < stays.all.size(); ++i)
    arrows_out_[i] = std::popcount(cells_with_arrows[i]);
  for (const Tie& tie : stays.ties) add_pull(pull_of(tie));
  std::optional<std::size_t> frame_before;
  std::vector<int> widths{0};
  for (std::size_t i = 0; i < stays.all.size(); ++i) {
    const Stay& stay = stays.all[i];
    // What is rearranged moves as little as it can.
    if (stay.before) add_pull({*stay.before, i, {}, 3, 3});
    if (stay.under) add_pull({*stay.under, i, {0, pitch}, 20, 0.5, 1000, 0});
    if (stay.box->lane != Box::Lane::frames) continue;
    // A frame is looked for after the one before it.
    if (const auto before = std::exchange(frame_before, i))
      add_pull({*before, i, {}, branches ? 0.1 : 0.5, 0});
    widths.push_back(claim_of(i, {}).area.width);
  }
  // A few wide frames may reach into the next column.
  ranges::sort(widths);
  column_width_ = widths[widths.size() * 3 / 4];
}

void FloorPlan::add_pull(const Pull& pull) {
  pulls_on_[pull.first].push_back(pulls_.size());
  pulls_on_[pull.second].push_back(pulls_.size());
  pulls_.push_back(pull);
}

FloorPlan::Pull FloorPlan::pull_of(const Tie& tie) const {
  const Stay& from = stays_.all[tie.from];
  const Stay& to = stays_.all[tie.to];
  // An arrow that is there for a moment matters less than one that stays.
  double weight =
      0.1 + tie.shown.steps() /
                std::max(from.shown.steps(), std::min(to.shown.steps(), 4 * from.shown.steps()));
  // The global variables are how one finds the data.
  if (from.box->name == frame_name(1) && to.box->has_dividers) weight *= 3;
  const auto beside = [&](std::size_t stay, int y) {
    return Point{claim_of(stay, {}).area.right() + 2 * pitch, y};
  };
  if (to.box->lane == Box::Lane::frames) {
    if (from.box->lane == Box::Lane::frames) {
      const bool is_branch = branches_ && !from.box->is_stacked && to.box->name != frame_name(1) &&
                             !is_carried_[tie.to];
      if (!is_branch) return {tie.to, tie.from, {}, 1.5, 0.3, 3, 2};
      return {
          tie.to, tie.from, {claim_of(tie.to, {}).area.right() - claim_of(tie.from, {}).area.x, 0},
          1.5,    0.6,      4,
          2};
    }
    return {tie.to, tie.from, beside(tie.to, 0), 2 * weight, 2 * weight, 2 * weight, weight};
  }
  const bool leaves_downward = from.box->has_dividers && tie.link.side != Link::Side::right;
  if (!leaves_downward)
    return {tie.from, tie.to, beside(tie.from, tie.cell.y), weight, weight, weight, 0};
  return {tie.from,  tie.to, {tie.cell.x, from.height + 2 * spacing_.between_rows},
          weight,    weight, 0,
          2 * weight};
}

FloorPlan::Claim FloorPlan::claim_of(std::size_t index, Point corner) const {
  constexpr int most_tracks = 5;
  const Stay& stay = stays_.all[index];
  const bool is_plain_text = stay.box->outline == Box::Outline::none;
  const bool is_data = stay.box->has_dividers;
  const int tracks = std::min(arrows_out_[index], most_tracks) * pitch;
  const int left = stay.box->lane == Box::Lane::objects
                       ? 2 * pitch
                       : room_for_parents + spacing_.between_columns - 4 * pitch;
  const int right = stay.box->lane == Box::Lane::aside
                        ? pitch
                        : spacing_.between_columns - 2 * pitch + (is_data ? 0 : tracks);
  const int top = stay.is_ever_tagged ? tag_height : 0;
  const int bottom =
      is_plain_text ? pitch : spacing_.between_rows + (is_data ? std::min(tracks, 2 * pitch) : 0);
  return {{corner.x - left, corner.y - top, left + stay.width + right, top + stay.height + bottom},
          &stay.shown};
}

std::vector<FloorPlan::Claim> FloorPlan::claims_of(const Structure& structure) const {
  std::vector<Claim> claims;
  std::map<std::size_t, Point> corners;
  for (const auto& [stay, corner] : structure.parts)
    claims.push_back(claim_of(stay, corners[stay] = corner));
  for (const std::size_t index : structure.ties) {
    const Tie& tie = stays_.ties[index];
    const Point start{corners.at(tie.from).x + tie.cell.x, corners.at(tie.from).y + tie.cell.y};
    const Point end = corners.at(tie.to);
    claims.push_back({{std::min(start.x, end.x), start.y, std::abs(end.x - start.x) + row_height,
                       end.y - start.y + row_height},
                      &tie.shown});
  }
  return claims;
}

Point FloorPlan::extent() const {
  Point extent;
  for (const std::vector<Claim>& claims : claims_) {
    for (const Claim& claim : claims)
      extent = {std::max(extent.x, claim.area.right()), std::max(extent.y, claim.area.bottom())};
  }
  return extent;
}

// Data stays out of it, so that the arrows from the frames have a clear way.
Rectangle FloorPlan::column_of_frames() const {
  std::optional<Rectangle> column;
  for (std::size_t i = 0; i < corners_.size(); ++i) {
    if (!corners_[i] || stays_.all[i].box->lane != Box::Lane::frames) continue;
    const Rectangle area = claim_of(i, *corners_[i]).area;
    if (!column) column = area;
    if (area.x == column->x)
      column = {area.x, column->y, std::max(column->width, area.width),
                std::max(column->height, area.bottom() - column->y)};
  }
  return column.value_or(Rectangle());
}

// The first stands at the top, and the others in as few columns as they can, which do not overlap.
void FloorPlan::line_up_with_frames(Costs& costs) const {
  constexpr double cost_of_new_column = 150;
  constexpr double cost_of_overlap = 1e5;
  std::set<int> columns;
  for (std::size_t i = 0; i < corners_.size(); ++i) {
    if (corners_[i] && stays_.all[i].box->lane == Box::Lane::frames) columns.insert(corners_[i]->x);
  }
  for (int x = 0; !columns.empty() && at(x / pitch) < costs.across.size(); x += pitch) {
    if (columns.contains(x)) continue;
    const auto near = columns.upper_bound(x - column_width_);
    const bool overlaps =
        x < *columns.begin() || (near != columns.end() && *near < x + column_width_);
    costs.across[at(x / pitch)] += overlaps ? cost_of_overlap : cost_of_new_column;
  }
  for (std::size_t y = 0; columns.empty() && y < costs.down.size(); ++y)
    costs.down[y] += static_cast<double>(y) * cost_of_new_column;
}

FloorPlan::Costs FloorPlan::costs_for(const Structure& structure, Point squares) const {
  constexpr double gravity = 0.05;
  constexpr double cost_of_spreading = 0.3;
  constexpr double cost_of_overflow = 1e6;
  Costs costs{std::vector<double>(at(squares.x)), std::vector<double>(at(squares.y))};
  const Point used = extent();
  // Once the sheet has to shrink, it has more room both ways.
  const double excess = std::max({1.0, double(used.x) / sheet_.x, double(used.y) / sheet_.y});
  Point far;
  for (const Claim& claim : claims_of(structure))
    far = {std::max(far.x, claim.area.right()), std::max(far.y, claim.area.bottom())};
  const auto keep_together = [&](std::vector<double>& axis, int size, int so_far, int room) {
    for (std::size_t i = 0; i < axis.size(); ++i) {
      const double end = static_cast<double>(i) * pitch + size;
      axis[i] = gravity * end + cost_of_spreading * std::max(0.0, end - so_far) +
                cost_of_overflow * std::max(0.0, end / room - excess);
    }
  };
  keep_together(costs.across, far.x, used.x, sheet_.x);
  keep_together(costs.down, far.y, used.y, sheet_.y);
  if (stays_.all[structure.parts[0].stay].box->lane == Box::Lane::frames)
    line_up_with_frames(costs);
  for (const auto& [stay, corner] : structure.parts) {
    for (const std::size_t index : pulls_on_[stay]) {
      const Pull& pull = pulls_[index];
      const std::optional<Point> other = corners_[pull.first == stay ? pull.second : pull.first];
      if (!other) continue;
      const int sign = pull.first == stay ? -1 : 1;
      for (int x = 0; x < squares.x; ++x)
        costs.across[at(x)] += cost_of(sign * (x * pitch + corner.x - other->x) - pull.offset.x,
                                       pull.across, pull.backward_across);
      for (int y = 0; y < squares.y; ++y)
        costs.down[at(y)] += cost_of(sign * (y * pitch + corner.y - other->y) - pull.offset.y,
                                     pull.down, pull.backward_down);
    }
  }
  return costs;
}

// For each square, how many claims would be in the way if the corner were there. Each rectangle is
// entered by its four corners, and one pass then adds them up.
std::vector<int> FloorPlan::obstacles_for(std::span<const Claim> claims, Point squares,
                                          Rectangle closed) const {
  const int stride = squares.x + 1;
  std::vector<int> counts(at(stride) * at(squares.y + 1));
  const auto forbid = [&](int left, int top, int right, int bottom) {
    const auto column = [&](int x) { return std::clamp(x / pitch, 0, squares.x); };
    const auto row = [&](int y) { return std::clamp(y / pitch, 0, squares.y) * stride; };
    ++counts[at(row(top) + column(left))];
    --counts[at(row(top) + column(right))];
    --counts[at(row(bottom) + column(left))];
    ++counts[at(row(bottom) + column(right))];
  };
  for (const auto& [area, shown] : claims) {
    forbid(0, 0, -area.x, squares.y * pitch);
    forbid(0, 0, squares.x * pitch, (area.y < 0 ? pitch : row_height) - area.y);
    const auto keep_off = [&forbid, &ours = area](Rectangle other) {
      forbid(other.x - ours.right() + pitch, other.y - ours.bottom() + pitch,
             other.right() - ours.x, other.bottom() - ours.y);
    };
    if (closed.width > 0) keep_off(closed);
    for (const std::vector<Claim>& others : claims_) {
      for (const Claim& other : others) {
        if (other.shown->overlaps(*shown)) keep_off(other.area);
      }
    }
  }
  for (int y = 0; y < squares.y; ++y) {
    for (int x = 0, in_row = 0; x < squares.x; ++x) {
      in_row += counts[at(y * stride + x)];
      counts[at(y * stride + x)] = in_row + (y > 0 ? counts[at((y - 1) * stride + x)] : 0);
    }
  }
  return counts;
}

void FloorPlan::place(std::size_t index) {
  const Structure& structure = structures_[index];
  claims_[index].clear();
  for (const Structure::Part& part : structure.parts) corners_[part.stay].reset();
  std::vector<Claim> claims = claims_of(structure);
  // There is always room beyond all that has a place.
  const Point used = extent();
  const int margin = spacing_.between_columns + room_for_parents;
  const Point squares{(used.x + margin) / pitch + 1, (used.y + margin) / pitch + 1};
  const Costs costs = costs_for(structure, squares);
  const bool is_data = stays_.all[structure.parts[0].stay].box->has_dividers;
  const std::vector<int> obstacles =
      obstacles_for(claims, squares, is_data && !branches_ ? column_of_frames() : Rectangle());
  const std::optional<std::size_t> under = stays_.all[structure.parts[0].stay].under;
  Point best;
  double least = std::numeric_limits<double>::infinity();
  for (int y = 0; y < squares.y; ++y) {
    for (int x = 0; x < squares.x; ++x) {
      const double cost = costs.across[at(x)] + costs.down[at(y)];
      if (cost >= least || obstacles[at(y * (squares.x + 1) + x)] > 0) continue;
      const Point corner{x * pitch, y * pitch};
      // A stack grows downward, and then goes on in a column further right.
      if (under && corners_[*under] && corner <= *corners_[*under]) continue;
      least = cost;
      best = corner;
    }
  }
  for (const auto& [stay, corner] : structure.parts)
    corners_[stay] = {best.x + corner.x, best.y + corner.y};
  for (Claim& claim : claims)
    claim.area = {claim.area.x + best.x, claim.area.y + best.y, claim.area.width,
                  claim.area.height};
  claims_[index] = std::move(claims);
}

}  // namespace funarg::diagram
