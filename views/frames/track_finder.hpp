// Finds one arrow's way over the grid, by A* search. It goes round boxes, crosses other arrows only
// at right angles, and shares a track only with those of its own net, which end where it does.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "views/frames/diagram.hpp"

namespace funarg::diagram {

enum class Direction : std::uint8_t { east, south, west, north };

// Where an arrow may leave or meet a box: a square on its rim, and the way out from there.
struct Port {
  Point square;
  Direction outward;
  int cost = 0;

  auto operator<=>(const Port&) const = default;
};

using Net = std::uint32_t;         // From 1 up.
using Track = std::vector<Point>;  // Its squares, with those of the two ports.

class TrackFinder {
 public:
  // In squares.
  TrackFinder(int width, int height);

  // Forgets all boxes and tracks.
  void clear() { ++generation_; }
  void block(Rectangle box);
  // For words that have no box, which an arrow may pass closely.
  void cover(Rectangle words);
  void lay(const Track& track, Net net);
  // Keeps others from running along the way out of a port.
  void reserve(const Port& port, Net net);

  // Empty if there is no way.
  Track find(std::span<const Port> starts, std::span<const Port> ends, Net net);

 private:
  struct Lane {
    Net net = 0;
    Direction direction = Direction::east;
  };
  struct Square {
    std::uint32_t generation = 0;
    bool is_in_box = false;
    bool is_beside_box = false;  // Only an arrow of that box may pass, straight in or out.
    bool is_near_box = false;
    Lane across{};
    Lane down{};

    Lane& lane(Direction direction) {
      return direction == Direction::east || direction == Direction::west ? across : down;
    }
  };
  struct Visit {
    std::uint32_t generation = 0;
    int cost = 0;
    int from = -1;  // Negative at a start, whose index it then encodes.
    bool is_done = false;
  };

  [[nodiscard]] bool holds(Point square) const;
  Square& at(Point square);
  bool can_run(Point square, Direction direction, Net net);
  bool is_open(const Port& port, Direction direction, Net net);
  int cost_of_entering(Point square, Direction direction, Net net);
  [[nodiscard]] int state_of(Point square, Direction direction) const;
  [[nodiscard]] Point square_of(int state) const;
  Track trace_back(int state, std::span<const Port> starts, const Port& end);
  Visit& visit(int state);

  int width_;
  int height_;
  std::uint32_t generation_ = 1;
  std::vector<Square> squares_;
  std::vector<Visit> visits_;  // By the square and the direction in which it is entered.
};

}  // namespace funarg::diagram
