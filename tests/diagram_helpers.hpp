// Draws a run, reads its boxes, and checks its geometry.
#pragma once

#include <range/v3/algorithm/find.hpp>

#include "support/files.hpp"
#include "tests/helpers.hpp"
#include "toolkit/load/load.hpp"
#include "toolkit/show/film.hpp"

namespace funarg::test::frames {

using diagram::Diagram;
using diagram::Rectangle;

inline Reel reel_of(const Script& script, const std::string& engine,
                    const DiagramOptions& look = {}, std::size_t steps = 300) {
  const InDialect in_dialect(script.program.dialect);
  const WalkOptions options{
      .limits = {.max_steps = steps}, .shown = {.hides_library = true}, .look = look};
  Reel whole;
  film({{{&find_engine(engine)}, true, ""}, std::nullopt}, script, options,
       {[&](Reel reel) { whole = std::move(reel); }});
  return whole;
}

inline std::string text_in(const Diagram& diagram, const std::string& name) {
  const auto box = ranges::find(diagram.boxes, name, &diagram::Box::name);
  std::string text;
  for (const diagram::Row& row :
       box == diagram.boxes.end() ? std::vector<diagram::Row>() : box->rows) {
    text += text.empty() ? "" : " /";
    for (const diagram::Cell& cell : row.cells) {
      for (const diagram::Words& words : cell.phrase) {
        if (!words.text.empty())
          text += (text.empty() || words.text[0] == ' ' ? "" : " ") + words.text;
      }
    }
  }
  return text;
}

inline const Diagram& after_step(const Reel& reel, const std::string& detail) {
  const auto line = std::find_if(reel.lines.begin(), reel.lines.end(),
                                 [&](const WalkLine& l) { return l.detail.starts_with(detail); });
  REQUIRE(line != reel.lines.end());
  return reel.diagrams[static_cast<std::size_t>(line - reel.lines.begin())];
}

inline bool interiors_meet(Rectangle a, Rectangle b) {
  return a.x < b.right() && b.x < a.right() && a.y < b.bottom() && b.y < a.bottom();
}

inline std::vector<Rectangle> segments_of(const diagram::Arrow& arrow) {
  std::vector<Rectangle> segments;
  for (std::size_t i = 1; i < arrow.path.size(); ++i) {
    const auto [from, to] = std::minmax(arrow.path[i - 1], arrow.path[i]);
    segments.push_back({from.x, from.y, to.x - from.x, to.y - from.y});
  }
  return segments;
}

inline bool share_track(Rectangle a, Rectangle b) {
  if (a.width == 0 && b.width == 0) return a.x == b.x && a.y <= b.bottom() && b.y <= a.bottom();
  return a.height == 0 && b.height == 0 && a.y == b.y && a.x <= b.right() && b.x <= a.right();
}

inline std::string fault_of(const diagram::Arrow& arrow, const Diagram& diagram) {
  for (const Rectangle segment : segments_of(arrow)) {
    for (const diagram::Box& box : diagram.boxes) {
      if (interiors_meet(segment, box.at)) return "an arrow crosses " + box.name;
    }
    for (const diagram::Arrow& other : diagram.arrows) {
      if (other.link.target == arrow.link.target) continue;
      for (const Rectangle theirs : segments_of(other)) {
        if (share_track(segment, theirs)) return "a shared track to " + other.link.target;
      }
    }
  }
  return "";
}

inline std::string fault_of(const Diagram& diagram, const Diagram& before) {
  std::size_t links = 0;
  for (const diagram::Box& box : diagram.boxes) {
    if (box.at.right() > diagram.width || box.at.bottom() > diagram.height)
      return box.name + " is outside";
    const auto earlier = ranges::find(before.boxes, box.name, &diagram::Box::name);
    // Only data may, and the tests of its shapes say when.
    const bool is_data = box.has_dividers || box.name.starts_with("P");
    if (!is_data && earlier != before.boxes.end() &&
        (earlier->at.x != box.at.x || earlier->at.y != box.at.y))
      return box.name + " has moved";
    for (const diagram::Box& other : diagram.boxes) {
      if (&other != &box && interiors_meet(box.at, other.at))
        return box.name + " covers " + other.name;
    }
    for (const diagram::Row& row : box.rows) {
      for (const diagram::Cell& cell : row.cells) links += cell.link ? 1U : 0U;
    }
  }
  for (const diagram::Arrow& arrow : diagram.arrows) {
    if (std::string fault = fault_of(arrow, diagram); !fault.empty()) return fault;
  }
  return links == diagram.arrows.size() ? "" : "an arrow is missing";
}

inline std::size_t require_sound(const Reel& reel) {
  std::size_t arrows = 0;
  for (std::size_t i = 0; i < reel.diagrams.size(); ++i) {
    CAPTURE(reel.lines[i].number);
    const std::string fault = fault_of(reel.diagrams[i], reel.diagrams[i == 0 ? 0 : i - 1]);
    CAPTURE(fault);
    REQUIRE(fault.empty());
    arrows += reel.diagrams[i].arrows.size();
  }
  return arrows;
}

inline Script script_in(const std::string& path) {
  const Source source = make_source(path, read_file(path));
  return {source, load_program(source)};
}

}  // namespace funarg::test::frames
