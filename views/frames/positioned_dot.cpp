#include "views/frames/positioned_dot.hpp"

#include <fmt/format.h>

#include "support/text.hpp"
#include "support/text_edits.hpp"

namespace funarg::diagram {
namespace {

// Graphviz measures letters in whole pixels. At this size that agrees with what a browser then
// draws.
constexpr int size_in_points = 15;
constexpr double scale = double(size_in_points) / font_size;
constexpr double units_in_inch = 72 / scale;
constexpr std::string_view bare_table = R"(<TABLE BORDER="0" CELLSPACING="0" CELLPADDING="0">)";

std::string label_of(const Phrase& phrase) {
  std::string label;
  for (const Words& words : phrase) {
    const std::string text = dot::styled(
        words.text, words.is_code ? dot::code_font : dot::prose_font, size_in_points, words.colour);
    label += words.is_bold ? dot::bold(text) : text;
  }
  return label;
}

// Without fonts, as in a browser, Graphviz takes a sign such as ⊢ for three letters. A plain label
// is anchored at its middle, and so is in its place all the same.
bool is_centred_code(const Cell& cell) {
  if (cell.align != Cell::Align::centre || cell.phrase.size() != 1) return false;
  const Words& words = cell.phrase[0];
  return words.is_code && !words.is_bold && count_characters(words.text) != words.text.size();
}

std::string plain_label_of(const Words& words) {
  const std::string text =
      replace_all(escape_controls(words.text), {{"\\", "\\\\"}, {"\"", "\\\""}, {"&", "&amp;"}});
  return fmt::format(R"(, label="{}", fontname="{}", fontsize={}, fontcolor="{}")", text,
                     dot::code_font, size_in_points, words.colour);
}

class DotWriter {
 public:
  DotWriter(const std::string& prefix, Point origin) : prefix_(prefix), origin_(origin) {}

  // Graphviz has no way to set text at a point, so each cell is a node, around a table of its size.
  void add(const Box& box) {
    for (int count = 0; const Row& row : box.rows) {
      const int y = box.at.y + row.cells[0].at.y;
      for (const Cell& cell : row.cells) {
        if (cell.at.width > 0) add(fmt::format("{}_{}", box.name, ++count), box, cell);
        if (cell.is_slashed) add_slash(fmt::format("{}_{}", box.name, ++count), box, cell);
        if (box.has_dividers && cell.at.x > 0)
          add_rule(fmt::format("{}_{}", box.name, ++count),
                   {box.at.x + cell.at.x, y, 0, row_height});
      }
      if (row.has_rule_above)
        add_rule(fmt::format("{}_{}", box.name, ++count), {box.at.x, y, box.at.width, 0});
    }
    if (const Rectangle room = room_for_tag(box); room.width > 0) {
      add(box.name + "_tag", Box(),
          {.phrase = {bold(code(box.tag, dot::grey))},
           .at = {room.x + 2 - padding, room.y, room.width + padding, room.height}});
    }
    const Pen pen = pen_for(box.outline);
    add_node(box.name, box.at,
             fmt::format(R"(color="{}", penwidth={}, style="{}{}")", pen.colour, pen.width,
                         pen.is_dashed ? "dashed" : "solid", box.is_rounded ? ",rounded" : ""));
  }

  // An edge is a chain of cubic curves.
  void add(const Arrow& arrow) {
    Point last = start_of(arrow);
    std::string spline = "e," + at(arrow.path.back()) + " " + at(last);
    if (arrow.starts_at_dot) {
      add_node(fmt::format("{}_{}_dot", arrow.from, arrow.slot),
               {last.x - dot_radius, last.y - dot_radius, 2 * dot_radius, 2 * dot_radius},
               fmt::format(R"(shape=circle, style=filled, fillcolor="{}")", dot::ink));
    }
    const auto curve = [&](Point first, Point second, Point end) {
      spline += fmt::format(" {} {} {}", at(first), at(second), at(last = end));
    };
    for (const auto& [before, corner, after] : turns_of(arrow)) {
      curve(last, before, before);
      curve(corner, corner, after);
    }
    curve(last, base_of_head(arrow), base_of_head(arrow));
    const Pen pen = pen_for(arrow.link);
    text += fmt::format(
        "  \"{0}{1}\" -> \"{0}{2}\" [pos=\"{3}\", color=\"{4}\", penwidth={5}{6}{7}];\n", prefix_,
        arrow.from, arrow.link.target, spline, pen.colour, pen.width,
        pen.is_dashed ? ", style=dashed" : "", pen.has_hollow_head ? ", arrowhead=onormal" : "");
  }

  std::string text;

 private:
  void add(const std::string& name, const Box& box, const Cell& cell) {
    const Rectangle area{box.at.x + cell.at.x, box.at.y + cell.at.y, cell.at.width, cell.at.height};
    const char* align = cell.align == Cell::Align::left    ? "LEFT"
                        : cell.align == Cell::Align::right ? "RIGHT"
                                                           : "CENTER";
    std::string look = "penwidth=0";
    if (!cell.fill.empty()) {
      const bool is_rounded = box.is_rounded && cell.at.x == 0 && cell.at.y == 0;
      look += fmt::format(R"(, style="filled{}", fillcolor="{}")", is_rounded ? ",rounded" : "",
                          cell.fill);
    }
    if (is_centred_code(cell)) {
      look += plain_label_of(cell.phrase[0]);
    } else if (!cell.phrase.empty()) {
      look += fmt::format(R"(, label=<{}<TR><TD WIDTH="{}" ALIGN="{}">{}</TD></TR></TABLE>>)",
                          bare_table, static_cast<int>((area.width - 2 * padding) * scale), align,
                          label_of(cell.phrase));
    }
    add_node(name, area, look);
  }

  // Only an edge can be slanted.
  void add_slash(const std::string& name, const Box& box, const Cell& cell) {
    const Point corner{box.at.x + cell.at.x, box.at.y + cell.at.y};
    const std::string from = at(Point{corner.x, corner.y + cell.at.height});
    const std::string to = at(Point{corner.x + cell.at.width, corner.y});
    add_node(name, {corner.x, corner.y, 0, 0}, "style=invis");
    text += fmt::format("  \"{0}{1}\" -> \"{0}{1}\" [pos=\"{2} {2} {3} {3}\", dir=none];\n",
                        prefix_, name, from, to);
  }

  void add_rule(const std::string& name, Rectangle line) {
    add_node(name, line, R"(color="#999999", penwidth=0.4)");
  }

  void add_node(const std::string& name, Rectangle area, const std::string& look) {
    text += fmt::format("  \"{}{}\" [pos=\"{}\", width={:.3f}, height={:.3f}, {}];\n", prefix_,
                        name, at(area.x + area.width / 2.0, area.y + area.height / 2.0),
                        area.width / units_in_inch, area.height / units_in_inch, look);
  }

  // In DOT, y grows upward.
  [[nodiscard]] std::string at(double x, double y) const {
    return fmt::format("{:.1f},{:.1f}", (origin_.x + x) * scale, -(origin_.y + y) * scale);
  }
  [[nodiscard]] std::string at(Point point) const { return at(point.x, point.y); }

  const std::string& prefix_;
  Point origin_;
};

}  // namespace

std::string positioned_graph(const std::string& diagrams) {
  return dot::graph(
      "layout=nop2, outputorder=nodesfirst",
      "  node [shape=box, fixedsize=shape, margin=0, label=\"\"];\n  edge [arrowsize=0.8];\n" +
          diagrams);
}

std::string dot_of(const Diagram& diagram, const std::string& prefix, Point origin) {
  DotWriter writer(prefix, origin);
  // Unseen, it keeps the room that other steps need.
  writer.add(Box{
      .name = "sheet", .outline = Box::Outline::none, .at = {0, 0, diagram.width, diagram.height}});
  for (const Box& box : diagram.boxes) writer.add(box);
  for (const Arrow& arrow : diagram.arrows) writer.add(arrow);
  return std::move(writer.text);
}

}  // namespace funarg::diagram
