#include "views/frames/track_finder.hpp"

#include <algorithm>
#include <functional>
#include <limits>
#include <queue>
#include <utility>

#include <range/v3/algorithm/reverse.hpp>

namespace funarg::diagram {
namespace {

constexpr int directions = 4;
constexpr int cost_of_shared_square = 2;
constexpr int cost_of_square = 3;
constexpr int cost_of_crossing = 24;
constexpr int cost_of_turn = 10;
constexpr int cost_of_crowding = 1;       // Beside another net's track.
constexpr int cost_of_passing_close = 2;  // By a box, where it would cut off the heads of arrows.
constexpr int stub = 2;                   // The squares that an arrow runs straight at either end.

Direction turned(Direction direction, int quarters) {
  return static_cast<Direction>((static_cast<int>(direction) + quarters) % directions);
}

Point moved(Point square, Direction direction, int distance = 1) {
  switch (direction) {
    case Direction::east: return {square.x + distance, square.y};
    case Direction::south: return {square.x, square.y + distance};
    case Direction::west: return {square.x - distance, square.y};
    case Direction::north: break;
  }
  return {square.x, square.y - distance};
}

Direction direction_from(Point from, Point to) {
  if (from.x != to.x) return from.x < to.x ? Direction::east : Direction::west;
  return from.y < to.y ? Direction::south : Direction::north;
}

Point mouth_of(const Port& port) { return moved(port.square, port.outward, stub); }

}  // namespace

TrackFinder::TrackFinder(int width, int height)
    : width_(width),
      height_(height),
      squares_(static_cast<std::size_t>(width) * static_cast<std::size_t>(height)),
      visits_(squares_.size() * directions) {}

bool TrackFinder::holds(Point square) const {
  return square.x >= 0 && square.y >= 0 && square.x < width_ && square.y < height_;
}

TrackFinder::Square& TrackFinder::at(Point square) {
  Square& found =
      squares_[static_cast<std::size_t>(state_of(square, Direction::east) / directions)];
  if (found.generation != generation_) found = {generation_};
  return found;
}

TrackFinder::Visit& TrackFinder::visit(int state) {
  Visit& found = visits_[static_cast<std::size_t>(state)];
  if (found.generation != generation_) found = {generation_, std::numeric_limits<int>::max()};
  return found;
}

int TrackFinder::state_of(Point square, Direction direction) const {
  return (square.y * width_ + square.x) * directions + static_cast<int>(direction);
}

Point TrackFinder::square_of(int state) const {
  return {state / directions % width_, state / directions / width_};
}

void TrackFinder::block(Rectangle box) {
  const auto is_within = [&](int margin, int x, int y) {
    return x >= box.x - margin && x < box.right() + margin && y >= box.y - margin &&
           y < box.bottom() + margin;
  };
  for (int y = box.y - stub; y < box.bottom() + stub; ++y) {
    for (int x = box.x - stub; x < box.right() + stub; ++x) {
      if (!holds({x, y})) continue;
      Square& square = at({x, y});
      square.is_in_box = square.is_in_box || is_within(0, x, y);
      square.is_beside_box = square.is_beside_box || is_within(1, x, y);
      square.is_near_box = true;
    }
  }
}

void TrackFinder::cover(Rectangle words) {
  for (int y = words.y; y < words.bottom(); ++y) {
    for (int x = words.x; x < words.right(); ++x) {
      if (holds({x, y})) at({x, y}).is_in_box = at({x, y}).is_beside_box = true;
    }
  }
}

void TrackFinder::lay(const Track& track, Net net) {
  for (std::size_t i = 1; i < track.size(); ++i) {
    const Direction direction = direction_from(track[i - 1], track[i]);
    at(track[i - 1]).lane(direction) = at(track[i]).lane(direction) = {net, direction};
  }
}

void TrackFinder::reserve(const Port& port, Net net) {
  if (holds(mouth_of(port))) lay({moved(port.square, port.outward), mouth_of(port)}, net);
}

bool TrackFinder::can_run(Point square, Direction direction, Net net) {
  const Lane lane = at(square).lane(direction);
  return lane.net == 0 || (lane.net == net && lane.direction == direction);
}

bool TrackFinder::is_open(const Port& port, Direction direction, Net net) {
  const Point sill = moved(port.square, port.outward);
  const Point mouth = mouth_of(port);
  return holds(mouth) && !at(sill).is_in_box && !at(mouth).is_beside_box &&
         can_run(sill, direction, net) && can_run(mouth, direction, net);
}

int TrackFinder::cost_of_entering(Point square, Direction direction, Net net) {
  if (at(square).lane(direction).net == net) return cost_of_shared_square;
  int cost =
      cost_of_square + (at(square).lane(turned(direction, 1)).net == 0 ? 0 : cost_of_crossing);
  const bool is_upright = direction == Direction::north || direction == Direction::south;
  if (is_upright && at(square).is_near_box) cost += cost_of_passing_close;
  for (const int side : {1, 3}) {
    const Point beside = moved(square, turned(direction, side));
    if (holds(beside) && at(beside).lane(direction).net != 0) cost += cost_of_crowding;
  }
  return cost;
}

Track TrackFinder::find(std::span<const Port> starts, std::span<const Port> ends, Net net) {
  using Entry = std::pair<int, int>;  // An estimate of the whole cost, and a state.
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> frontier;
  // The mouths of all the ends lie between these two corners.
  Point low{width_, height_};
  Point high;
  for (const Port& end : ends) {
    const Point mouth = mouth_of(end);
    low = {std::min(low.x, mouth.x), std::min(low.y, mouth.y)};
    high = {std::max(high.x, mouth.x), std::max(high.y, mouth.y)};
  }
  const auto distance_to_goal = [&](Point square) {
    return std::max({0, low.x - square.x, square.x - high.x}) +
           std::max({0, low.y - square.y, square.y - high.y});
  };
  const auto reach = [&](Point square, Direction direction, int cost, int from) {
    const int state = state_of(square, direction);
    if (cost >= visit(state).cost || visit(state).is_done) return;
    visit(state) = {generation_, cost, from};
    const int distance = distance_to_goal(square);
    frontier.emplace(cost + distance * cost_of_square, state);
  };
  for (int index = 0; const Port& start : starts) {
    --index;
    if (is_open(start, start.outward, net))
      reach(mouth_of(start), start.outward, start.cost, index);
  }
  Track best;
  for (int least = std::numeric_limits<int>::max();
       !frontier.empty() && frontier.top().first < least;) {
    const int state = frontier.top().second;
    frontier.pop();
    if (std::exchange(visit(state).is_done, true)) continue;
    const Point square = square_of(state);
    const auto direction = static_cast<Direction>(state % directions);
    for (const int quarters : {0, 1, 3}) {
      const Direction onward = turned(direction, quarters);
      if (!can_run(square, onward, net)) continue;
      const int cost = visit(state).cost + (quarters == 0 ? 0 : cost_of_turn);
      for (const Port& end : ends.first(distance_to_goal(square) == 0 ? ends.size() : 0)) {
        const bool arrives = mouth_of(end) == square && onward == turned(end.outward, 2) &&
                             is_open(end, onward, net);
        if (!arrives || cost + end.cost >= least) continue;
        least = cost + end.cost;
        best = trace_back(state, starts, end);
      }
      const Point next = moved(square, onward);
      if (holds(next) && !at(next).is_beside_box && can_run(next, onward, net))
        reach(next, onward, cost + cost_of_entering(next, onward, net), state);
    }
  }
  return best;
}

Track TrackFinder::trace_back(int state, std::span<const Port> starts, const Port& end) {
  Track track{end.square, moved(end.square, end.outward)};
  for (; state >= 0; state = visit(state).from) track.push_back(square_of(state));
  const Port& start = starts[static_cast<std::size_t>(-state - 1)];
  track.insert(track.end(), {moved(start.square, start.outward), start.square});
  ranges::reverse(track);
  return track;
}

}  // namespace funarg::diagram
