#include "views/frames/diagram.hpp"

#include <algorithm>
#include <numeric>

#include <range/v3/algorithm/find_if.hpp>

namespace funarg::diagram {
namespace {

int natural_width(const Cell& cell) {
  return cell.phrase.empty() && cell.slot.empty()
             ? 0
             : std::max(on_grid(width_of(cell.phrase) + 2 * padding), row_height);
}

std::vector<int> natural_widths(const Box& box, std::size_t row) {
  const bool is_heading = row + 1 < box.rows.size() && box.rows[row + 1].is_under_headings;
  const Row& partner = box.rows[is_heading                        ? row + 1
                                : box.rows[row].is_under_headings ? row - 1
                                                                  : row];
  std::vector<int> widths;
  widths.reserve(partner.cells.size());
  for (const Cell& cell : box.rows[row].cells) {
    const Cell& other = partner.cells.at(widths.size());
    widths.push_back(std::max(natural_width(cell), &other == &cell ? 0 : natural_width(other)));
  }
  return widths;
}

int sum_of(const std::vector<int>& widths) {
  return std::accumulate(widths.begin(), widths.end(), 0);
}

Point toward(Point from, Point to, int distance) {
  return {from.x + std::clamp(to.x - from.x, -distance, distance),
          from.y + std::clamp(to.y - from.y, -distance, distance)};
}

}  // namespace

int natural_width(const Box& box) {
  int width = 0;
  for (std::size_t row = 0; row < box.rows.size(); ++row)
    width = std::max(width, sum_of(natural_widths(box, row)));
  return width;
}

Rectangle room_for_tag(const Box& box) {
  if (box.tag.empty()) return {};
  return {box.at.right() - row_height, box.at.y - tag_height,
          on_grid(width_of({code(box.tag)})) + pitch, tag_height};
}

void put(Box& box, Point corner, int width) {
  box.at = {corner.x, corner.y, width, height_of(box)};
  for (std::size_t row = 0; row < box.rows.size(); ++row) {
    std::vector<Cell>& cells = box.rows[row].cells;
    std::vector<int> widths = natural_widths(box, row);
    const auto stretching = std::min(ranges::find_if(cells, &Cell::stretches), cells.end() - 1);
    widths[static_cast<std::size_t>(stretching - cells.begin())] += width - sum_of(widths);
    for (std::size_t i = 0; i < cells.size(); ++i)
      cells[i].at = {i == 0 ? 0 : cells[i - 1].at.right(), static_cast<int>(row) * row_height,
                     widths[i], row_height};
  }
}

Pen pen_for(const Link& link) {
  if (link.is_followed) return {dot::orange, 3};
  switch (link.kind) {
    case Link::Kind::parent: return {dot::ink, 1.6};
    case Link::Kind::captured: return {dot::blue, 1.4, false, true};
    case Link::Kind::upvalue: return {dot::blue, 1.6, true};
    case Link::Kind::dangling: return {dot::red, 2.4, true};
    case Link::Kind::value: break;
  }
  return {dot::grey, 1.2};
}

Pen pen_for(Box::Outline outline) {
  switch (outline) {
    case Box::Outline::none: return {"none", 0};
    case Box::Outline::faint: return {dot::grey, 1, true};
    case Box::Outline::current: return {dot::blue, 3};
    case Box::Outline::dangling: return {dot::red, 2, true};
    case Box::Outline::plain: break;
  }
  return {dot::ink, 1};
}

std::vector<Turn> turns_of(const Arrow& arrow) {
  constexpr int radius = pitch / 2;
  std::vector<Turn> turns;
  for (std::size_t i = 1; i + 1 < arrow.path.size(); ++i) {
    const Point corner = arrow.path[i];
    turns.push_back({toward(corner, arrow.path[i - 1], radius), corner,
                     toward(corner, arrow.path[i + 1], i + 2 == arrow.path.size() ? 1 : radius)});
  }
  return turns;
}

Point start_of(const Arrow& arrow) {
  const Point rim = arrow.path[0];
  if (!arrow.starts_at_dot) return rim;
  const Point out = toward(rim, arrow.path[1], 1);
  return {rim.x - (out.x - rim.x) * (row_height / 2), rim.y - (out.y - rim.y) * (row_height / 2)};
}

Point base_of_head(const Arrow& arrow) {
  return toward(arrow.path.back(), arrow.path[arrow.path.size() - 2], head_length);
}

}  // namespace funarg::diagram
