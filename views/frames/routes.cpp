#include "views/frames/routes.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <set>
#include <tuple>

#include <range/v3/algorithm/stable_partition.hpp>
#include <range/v3/algorithm/stable_sort.hpp>

#include "views/frames/track_finder.hpp"

namespace funarg::diagram {
namespace {

constexpr int cost_of_second_choice = 6;

Rectangle in_squares(Rectangle r) {
  return {r.x / pitch, r.y / pitch, r.width / pitch, r.height / pitch};
}

Rectangle squares_of(const Box& box, const Cell& cell) {
  return in_squares({box.at.x + cell.at.x, box.at.y + cell.at.y, cell.at.width, cell.at.height});
}

// An arrow starts at its own cell, so that one can see whose it is.
std::vector<Port> ways_out(const Box& box, const Cell& cell, Rectangle room) {
  const Rectangle r = squares_of(box, cell);
  // A frame's parent is above it and its children below, so its heading has a square for each.
  if (box.lane == Box::Lane::frames) {
    return {cell.at.x == 0 ? Port{{r.x, r.y}, Direction::west}
                           : Port{{r.right() - 1, r.y + 1}, Direction::east}};
  }
  const Rectangle whole = in_squares(box.at);
  // A function as a whole carries its frame.
  if (box.is_rounded && cell.at.y == 0) {
    return {{{r.x, r.y + 1}, Direction::west},
            {{r.x, whole.bottom() - (box.rows.size() > 1 ? 2 : 1)},
             Direction::west,
             cost_of_second_choice},
            {{r.x + 2, in_squares(room).bottom() - 1}, Direction::south, cost_of_second_choice},
            {{r.x + 2, r.y}, Direction::north, cost_of_second_choice},
            {{whole.right() - 3, r.y}, Direction::north, 2 * cost_of_second_choice},
            {{whole.right() - 1, r.y + 1}, Direction::east, 2 * cost_of_second_choice}};
  }
  std::vector<Port> ports;
  const bool prefers_east = cell.link->side == Link::Side::right || !box.has_dividers;
  if (cell.at.right() == box.at.width)
    ports.push_back(
        {{r.right() - 1, r.y + 1}, Direction::east, prefers_east ? 0 : 4 * cost_of_second_choice});
  if (cell.at.bottom() == room.height)
    ports.push_back({{r.x + r.width / 2, r.bottom() - 1}, Direction::south});
  if (cell.at.y == 0)
    ports.push_back({{r.x + r.width / 2, r.y}, Direction::north, 2 * cost_of_second_choice});
  // A vector may grow a row as it is shown, but the arrow has to start somewhere.
  if (ports.empty()) ports.push_back({{r.x + r.width / 2, r.bottom() - 1}, Direction::south});
  return ports;
}

// An arrow ends at the beginning of an object, or at the heading of a frame.
std::vector<Port> ways_in(const Box& box, const Link& link, Rectangle room) {
  const Rectangle r = in_squares(box.at);
  if (link.row > 0) {
    const int y = r.y + static_cast<int>(link.row) * row_height / pitch + 1;
    return {{{r.right() - 1, y}, Direction::east},
            {{r.right() - 1, y + 1}, Direction::east, cost_of_second_choice}};
  }
  if (box.lane == Box::Lane::frames) {
    std::vector<Port> ports{{{r.x, r.y + 2},
                             Direction::west,
                             link.kind == Link::Kind::captured ? 8 * cost_of_second_choice : 0},
                            {{r.right() - 1, r.y + 1}, Direction::east},
                            {{r.right() - 1, r.y}, Direction::east, cost_of_second_choice},
                            {{r.x + 2, r.y}, Direction::north, 3 * cost_of_second_choice},
                            {{r.right() - 3, r.y}, Direction::north, 3 * cost_of_second_choice}};
    // A function may point back just under the arrow to it, if that saves a crossing.
    for (int y = r.y + 5; link.kind == Link::Kind::captured && y < r.bottom(); y += 3)
      ports.push_back({{r.right() - 1, y}, Direction::east, 5 * cost_of_second_choice});
    return ports;
  }
  std::vector<Port> ports{{{r.x, r.y + 1}, Direction::west}};
  const bool is_pair = box.has_dividers && !box.rows[0].cells[0].slot.empty();
  if (!is_pair) ports.push_back({{r.x, r.y}, Direction::west, cost_of_second_choice});
  for (int x = 1; x < (is_pair ? squares_of(box, box.rows[0].cells[0]).width : r.width - 1); ++x) {
    const bool is_first_choice = x == (room.height == row_height ? 1 : r.width / 2);
    ports.push_back(
        {{r.x + x, r.y}, Direction::north, is_first_choice ? 0 : cost_of_second_choice});
  }
  for (int x = 1; room.height == row_height && x < (is_pair ? 2 : r.width - 1); ++x)
    ports.push_back(
        {{r.x + (is_pair ? 0 : x), r.y + 2}, Direction::south, 2 * cost_of_second_choice});
  return ports;
}

// One arrow, for as long as it is shown without a break.
struct Route {
  std::vector<Port> starts;
  std::vector<Port> ends;
  Net net;
  Period period;
  Track track{};

  [[nodiscard]] int distance() const {
    const Point from = starts[0].square;
    const Point to = ends[0].square;
    return std::abs(from.x - to.x) + std::abs(from.y - to.y);
  }
};

// For an arrow that has no track: out of its cell, up or down, and in from the side.
std::vector<Point> shortcut_for(const Route& route) {
  const Point from{route.starts[0].square.x * pitch + pitch / 2,
                   route.starts[0].square.y * pitch + pitch / 2};
  const Port& end = route.ends[0];
  const int side = end.outward == Direction::west ? -1 : 1;
  const Point to{(end.square.x + (side + 1) / 2) * pitch, end.square.y * pitch + pitch / 2};
  const int turn = to.x + 2 * side * pitch;
  if (from.y == to.y) return {from, to};
  return {from, {turn, from.y}, {turn, to.y}, to};
}

// From the rim of one box to that of the other.
std::vector<Point> path_of(const Track& track) {
  const auto middle = [](Point square) {
    return Point{square.x * pitch + pitch / 2, square.y * pitch + pitch / 2};
  };
  const auto rim = [&](Point inside, Point outside) {
    Point point = middle(inside);
    if (inside.x != outside.x) point.x = std::max(inside.x, outside.x) * pitch;
    if (inside.y != outside.y) point.y = std::max(inside.y, outside.y) * pitch;
    return point;
  };
  std::vector<Point> path{rim(track[0], track[1])};
  for (std::size_t i = 1; i + 1 < track.size(); ++i) {
    if (track[i - 1].x != track[i + 1].x && track[i - 1].y != track[i + 1].y)
      path.push_back(middle(track[i]));
  }
  path.push_back(rim(track.back(), track[track.size() - 2]));
  return path;
}

class Router {
 public:
  Router(std::span<Diagram> run, const Layout& layout) : run_(run), layout_(layout) {
    for (std::size_t step = 0; step < run.size(); ++step) gather(step);
  }

  bool route(bool may_give_up) && {
    // Beyond this, finding tracks would take minutes.
    constexpr double most_work = 3e8;
    const int width = run_[0].width / pitch;
    const int height = run_[0].height / pitch;
    const double work = double(width) * height * double(routes_.size());
    if (work < most_work && !routes_.empty()) {
      TrackFinder finder(width, height);
      // The short arrows of a structure are to be straight, so the long ones go round them.
      std::vector<Route*> order;
      for (Route& route : routes_) order.push_back(&route);
      ranges::stable_sort(order, {}, &Route::distance);
      const bool has_time = work < most_work / 10;
      if (!find_tracks(order, finder, has_time ? 6 : 1, may_give_up)) return false;
      // An early arrow may now have a way with fewer crossings.
      for (Route* route : order) {
        Track track = has_time ? find_track(*route, finder) : Track();
        if (!track.empty()) route->track = std::move(track);
      }
    }
    for (std::size_t step = 0; step < run_.size(); ++step) {
      std::vector<Arrow>& arrows = run_[step].arrows;
      for (std::size_t i = 0; i < arrows.size(); ++i) {
        const Route& route = routes_[route_of_[step][i]];
        arrows[i].path = route.track.empty() ? shortcut_for(route) : path_of(route.track);
      }
      // The lookup's are drawn last, over those that share their tracks.
      ranges::stable_partition(arrows, [](const Arrow& arrow) { return !arrow.link.is_followed; });
    }
    return true;
  }

 private:
  void gather(std::size_t step) {
    Diagram& diagram = run_[step];
    std::map<std::string_view, std::size_t> index_of;
    for (std::size_t i = 0; i < diagram.boxes.size(); ++i) index_of[diagram.boxes[i].name] = i;
    diagram.arrows.clear();
    route_of_.emplace_back();
    for (std::size_t i = 0; i < diagram.boxes.size(); ++i) {
      const Box& box = diagram.boxes[i];
      if (!box.tag.empty()) {
        const Place tag{{step, step}, room_for_tag(box)};
        tags_.try_emplace({layout_.place_of[step][i], tag.room}, tag).first->second.period.last =
            step;
      }
      for (const Row& row : box.rows) {
        for (const Cell& cell : row.cells) {
          if (!cell.link) continue;
          const std::size_t target = index_of.at(cell.link->target);
          const std::size_t place = layout_.place_of[step][target];
          const Net net =
              nets_.try_emplace({place, cell.link->row, cell.link->kind}, nets_.size() + 1)
                  .first->second;
          add({ways_out(box, cell, layout_.places[layout_.place_of[step][i]].room),
               ways_in(diagram.boxes[target], *cell.link, layout_.places[place].room),
               net,
               {step, step}});
          diagram.arrows.push_back({box.name, cell.slot, *cell.link, {}, cell.phrase.empty()});
        }
      }
    }
  }

  void add(const Route& route) {
    const auto [latest, is_new] = latest_.try_emplace({route.starts, route.net}, routes_.size());
    if (is_new || routes_[latest->second].period.last + 1 < route.period.first ||
        route.ends.size() < routes_[latest->second].ends.size()) {
      latest->second = routes_.size();
      routes_.push_back(route);
    }
    routes_[latest->second].period.last = route.period.last;
    route_of_.back().push_back(latest->second);
  }

  // An arrow that others have shut in goes first in the next round.
  bool find_tracks(std::vector<Route*>& order, TrackFinder& finder, int rounds, bool may_give_up) {
    for (auto next = order.begin(); next != order.end();) {
      (*next)->track = find_track(**next, finder);
      if (!(*next)->track.empty() || (rounds == 1 && !may_give_up)) {
        ++next;
        continue;
      }
      if (--rounds == 0) return false;
      std::rotate(order.begin(), next, next + 1);
      for (Route* route : order) route->track.clear();
      next = order.begin();
    }
    return true;
  }

  // It keeps clear of all that will be on the screen with it, also of what is yet to come.
  Track find_track(const Route& route, TrackFinder& finder) const {
    finder.clear();
    for (const Place& place : layout_.places) {
      if (place.period.overlaps(route.period)) finder.block(in_squares(place.room));
    }
    for (const auto& [owner, tag] : tags_) {
      if (tag.period.overlaps(route.period)) finder.cover(in_squares(tag.room));
    }
    const auto is_beside = [&](const Route& other) {
      return &other != &route && other.period.overlaps(route.period);
    };
    // Two that are never shown together may share a square, and then the stranger must count.
    for (const Route& other : routes_) {
      if (is_beside(other) && other.net == route.net) finder.lay(other.track, other.net);
    }
    for (const Route& other : routes_) {
      if (!is_beside(other) || other.net == route.net) continue;
      if (other.track.empty() && other.starts.size() == 1)
        finder.reserve(other.starts[0], other.net);
      finder.lay(other.track, other.net);
    }
    return finder.find(route.starts, route.ends, route.net);
  }

  std::span<Diagram> run_;
  const Layout& layout_;
  std::vector<Route> routes_;
  std::map<std::pair<std::size_t, Rectangle>, Place> tags_;
  std::vector<std::vector<std::size_t>> route_of_;  // By the step, and by the arrow's index in it.
  std::map<std::tuple<std::size_t, std::size_t, Link::Kind>, Net> nets_;
  std::map<std::pair<std::vector<Port>, Net>, std::size_t> latest_;
};

}  // namespace

std::size_t crossings_in(const Diagram& diagram) {
  std::set<Point> crossings;
  for (const Arrow& one : diagram.arrows) {
    for (const Arrow& other : diagram.arrows) {
      if (one.link.target == other.link.target && one.link.kind == other.link.kind) continue;
      for (std::size_t i = 1; i < one.path.size(); ++i) {
        const auto [left, right] = std::minmax(one.path[i - 1], one.path[i]);
        for (std::size_t j = 1; left.y == right.y && j < other.path.size(); ++j) {
          const auto [top, bottom] = std::minmax(other.path[j - 1], other.path[j]);
          if (top.x == bottom.x && left.x < top.x && top.x < right.x && top.y < left.y &&
              left.y < bottom.y)
            crossings.insert({top.x, left.y});
        }
      }
    }
  }
  return crossings.size();
}

bool route_arrows(std::span<Diagram> run, const Layout& layout, bool may_give_up) {
  return Router(run, layout).route(may_give_up);
}

}  // namespace funarg::diagram
