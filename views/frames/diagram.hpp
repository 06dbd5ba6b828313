// A diagram of frames: boxes, which are rows of cells, and arrows between them. It is made in
// stages.
//
//   simplify     leaves out the frames that say nothing
//   folding      leaves out what is oldest, if the run would not fit
//   labels       names each object of the run
//   captions     says each step by those names
//   boxes        says what each step shows
//   stays        finds for how long each box has one place
//   structures   gives lists and trees their shapes
//   places       gives each box a place, once for the whole run
//   routes       finds a track for each arrow
//
// Then it is written as SVG for a page, or as DOT.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "views/frames/lettering.hpp"

namespace funarg::diagram {

// Boxes fill whole squares of a grid, and arrows run through the middles of the free ones.
inline constexpr int pitch = 7;
inline constexpr int row_height = 3 * pitch;
inline constexpr int padding = 5;  // On either side of a cell's text.

constexpr int on_grid(int length) { return (length + pitch - 1) / pitch * pitch; }

struct Point {
  int x = 0;
  int y = 0;

  auto operator<=>(const Point&) const = default;
};

struct Rectangle {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;

  [[nodiscard]] int right() const { return x + width; }
  [[nodiscard]] int bottom() const { return y + height; }
  auto operator<=>(const Rectangle&) const = default;
};

// Where an arrow is to go.
struct Link {
  enum class Kind : std::uint8_t { value, parent, captured, upvalue, dangling };
  // Where the target belongs, if it and the arrow's own box are both data.
  enum class Side : std::uint8_t { anywhere, below, right };

  std::string target;  // The name of a box.
  Kind kind = Kind::value;
  std::size_t row = 0;       // Of the target.
  bool is_followed = false;  // By this step's lookup.
  Side side = Side::anywhere;
};

struct Cell {
  enum class Align : std::uint8_t { left, centre, right };

  Phrase phrase{};
  Align align = Align::left;
  std::string_view fill{};
  bool stretches = false;  // One in each row takes up the width that is left.
  std::optional<Link> link{};
  // A cell that holds a value: which place of its box that is, and which value.
  std::string slot{};
  std::string content{};
  Rectangle at{};           // From the corner of its box.
  bool is_slashed = false;  // It holds the empty list.
};

struct Row {
  std::vector<Cell> cells;
  bool has_rule_above = false;
  bool is_under_headings = false;  // Its cells line up with those of the row above.
};

struct Box {
  enum class Lane : std::uint8_t { aside, frames, objects };
  enum class Outline : std::uint8_t { none, faint, plain, current, dangling };

  std::string name;  // The same throughout the run.
  Lane lane = Lane::objects;
  std::vector<Row> rows{};
  Outline outline = Outline::plain;
  bool is_rounded = false;
  bool has_dividers = false;  // Between the cells of a row.
  bool is_stacked = false;    // It has to stand after the stacked boxes before it.
  std::string tooltip{};
  // These three are left from a release, and have no effect.
  std::string chain{};
  std::size_t place_in_chain = 0;
  bool is_spaced = false;
  Rectangle at{};
  std::string tag{};  // The label of a pair, which stands above its second cell.
};

struct Arrow {
  std::string from;  // The name of a box,
  std::string slot;  // and of a slot in it, if it starts at one.
  Link link;
  std::vector<Point> path;     // Its ends and its corners.
  bool starts_at_dot = false;  // In the middle of a cell that has no words.
};

struct Diagram {
  std::vector<Box> boxes{};
  std::vector<Arrow> arrows{};
  int width = 0;  // Both are the same for all steps of a run.
  int height = 0;
};

int natural_width(const Box& box);
inline int height_of(const Box& box) { return static_cast<int>(box.rows.size()) * row_height; }
inline constexpr int tag_height = 2 * pitch;
// Empty if the box, which has been put somewhere, has no tag.
Rectangle room_for_tag(const Box& box);
// Puts the box there, and its cells inside it.
void put(Box& box, Point corner, int width);

// How lines are drawn, in either format.
struct Pen {
  std::string_view colour;
  double width;
  bool is_dashed = false;
  bool has_hollow_head = false;
};
Pen pen_for(const Link& link);
Pen pen_for(Box::Outline outline);

inline constexpr int head_length = 9;
// An arrow turns in a small curve, which shows which way it goes where it joins another.
struct Turn {
  Point before;
  Point corner;
  Point after;
};
std::vector<Turn> turns_of(const Arrow& arrow);
Point base_of_head(const Arrow& arrow);
inline constexpr int dot_radius = 3;
Point start_of(const Arrow& arrow);

}  // namespace funarg::diagram
