#include "views/frames/svg.hpp"

#include <fmt/format.h>

#include "support/text.hpp"
#include "views/escape.hpp"

namespace funarg::diagram {
namespace {

constexpr int baseline = 15;
constexpr int corner_radius = 8;

std::string stroke_of(const Pen& pen) {
  return fmt::format(R"(stroke="{}" stroke-width="{}"{})", pen.colour, pen.width,
                     pen.is_dashed ? R"( stroke-dasharray="5 3")" : "");
}

std::string span_of(const Words& words) {
  return fmt::format(
      R"(<tspan fill="{}"{}{}>{}</tspan>)", words.colour,
      words.is_bold ? R"( font-weight="bold")" : "",
      words.is_code ? fmt::format(R"( font-family="{},monospace")", dot::code_font) : "",
      html_text(escape_controls(words.text)));
}

std::string text_of(const Cell& cell) {
  if (cell.phrase.empty()) return "";
  const Rectangle& at = cell.at;
  std::string text =
      cell.align == Cell::Align::left ? fmt::format(R"(<text x="{}")", at.x + padding)
      : cell.align == Cell::Align::right
          ? fmt::format(R"(<text text-anchor="end" x="{}")", at.right() - padding)
          : fmt::format(R"(<text text-anchor="middle" x="{}")", at.x + at.width / 2.0);
  text += fmt::format(R"( y="{}">)", at.y + baseline);
  for (const Words& words : cell.phrase) text += span_of(words);
  return text + "</text>";
}

// The first cell of a rounded box has to be as round.
std::string ground_of(const Cell& cell, const Box& box) {
  const Rectangle& at = cell.at;
  const std::string_view fill = cell.fill.empty() ? "transparent" : cell.fill;
  return fmt::format(
      R"(<rect x="{}" y="{}" width="{}" height="{}"{} fill="{}"/>)", at.x, at.y, at.width,
      at.height,
      box.is_rounded && at.x == 0 && at.y == 0 ? fmt::format(R"( rx="{}")", corner_radius) : "",
      fill);
}

std::string svg_of(const Cell& cell, const Box& box) {
  if (cell.at.width == 0) return "";
  if (!cell.link || cell.link->kind != Link::Kind::value)
    return (cell.fill.empty() ? "" : ground_of(cell, box)) + text_of(cell);
  return fmt::format(R"(<g class="slot" data-slot="{}" data-to="{}">{}{}</g>)",
                     html_text(escape_controls(cell.slot)), cell.link->target, ground_of(cell, box),
                     text_of(cell));
}

std::string svg_of(const Box& box) {
  const char* lane = box.lane == Box::Lane::frames    ? "frame"
                     : box.lane == Box::Lane::objects ? "object"
                                                      : "aside";
  std::string svg =
      fmt::format(R"svg(<g class="box {}" data-name="{}" transform="translate({} {})">)svg", lane,
                  box.name, box.at.x, box.at.y);
  if (!box.tooltip.empty()) svg += "<title>" + html_text(box.tooltip) + "</title>";
  std::string rules;
  std::string slashes;
  for (const Row& row : box.rows) {
    if (row.has_rule_above) rules += fmt::format("M0 {}h{}", row.cells[0].at.y, box.at.width);
    for (const Cell& cell : row.cells) {
      svg += svg_of(cell, box);
      if (cell.is_slashed)
        slashes +=
            fmt::format("M{} {}l{} {}", cell.at.x, cell.at.bottom(), cell.at.width, -row_height);
      if (box.has_dividers && cell.at.x > 0)
        rules += fmt::format("M{} {}v{}", cell.at.x, cell.at.y, row_height);
    }
  }
  if (!rules.empty()) svg += fmt::format(R"(<path d="{}" stroke="#999"/>)", rules);
  if (!slashes.empty()) svg += fmt::format(R"(<path d="{}" stroke="{}"/>)", slashes, dot::ink);
  if (!box.tag.empty()) {
    svg += fmt::format(R"(<text class="tag" x="{}" y="-3">{}</text>)",
                       room_for_tag(box).x - box.at.x + 2, span_of(bold(code(box.tag, dot::grey))));
  }
  return svg +
         fmt::format(R"(<rect class="outline" width="{}" height="{}" rx="{}" fill="none" {}/></g>)",
                     box.at.width, box.at.height, box.is_rounded ? corner_radius : 0,
                     stroke_of(pen_for(box.outline)));
}

std::string svg_of(const Arrow& arrow) {
  const Point start = start_of(arrow);
  std::string path = fmt::format("M{} {}", start.x, start.y);
  // Relative moves are shorter to write.
  Point last = start;
  const auto line_to = [&](Point next) {
    path += next.x == last.x ? fmt::format("v{}", next.y - last.y)
                             : fmt::format("h{}", next.x - last.x);
  };
  for (const auto& [before, corner, after] : turns_of(arrow)) {
    line_to(before);
    path += fmt::format("q{} {} {} {}", corner.x - before.x, corner.y - before.y,
                        after.x - before.x, after.y - before.y);
    last = after;
  }
  line_to(base_of_head(arrow));
  const Point tip = arrow.path.back();
  const Point base = base_of_head(arrow);
  const Point wing{(tip.y - base.y) / 3, (tip.x - base.x) / 3};
  const Pen pen = pen_for(arrow.link);
  const std::string spot = arrow.starts_at_dot
                               ? fmt::format(R"(<circle cx="{}" cy="{}" r="{}" fill="{}"/>)",
                                             start.x, start.y, dot_radius, dot::ink)
                               : "";
  return fmt::format(
      R"(<g class="arrow" data-from="{}" data-slot="{}" data-to="{}"><path d="{}" fill="none" {}/>)"
      R"(<polygon points="{},{} {},{} {},{}" fill="{}" stroke="{}"/>{}</g>)",
      arrow.from, html_text(escape_controls(arrow.slot)), arrow.link.target, path, stroke_of(pen),
      tip.x, tip.y, base.x + wing.x, base.y + wing.y, base.x - wing.x, base.y - wing.y,
      pen.has_hollow_head ? "white" : pen.colour, pen.colour, spot);
}

}  // namespace

std::string svg_of(const Diagram& diagram) {
  std::string svg = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {} {}" font-size="{}" font-family="{},sans-serif" xml:space="preserve">)",
      diagram.width, diagram.height, font_size, dot::prose_font);
  for (const Box& box : diagram.boxes) svg += svg_of(box);
  for (const Arrow& arrow : diagram.arrows) svg += svg_of(arrow);
  return svg + "</svg>";
}

}  // namespace funarg::diagram
