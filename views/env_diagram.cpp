#include "views/env_diagram.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "views/frames/draw_run.hpp"
#include "views/frames/positioned_dot.hpp"
#include "views/source_label.hpp"

namespace funarg {
namespace {

using diagram::Diagram;
using diagram::Phrase;

// Lines of text, as a diagram of their own.
Diagram passage(const std::vector<Phrase>& lines) {
  diagram::Box box{.name = "text", .outline = diagram::Box::Outline::none};
  for (const Phrase& line : lines) box.rows.push_back({{{line}}});
  diagram::put(box, {}, diagram::natural_width(box));
  return {{box}, {}, box.at.width, box.at.height + (lines.empty() ? 0 : diagram::pitch)};
}

Diagram words_of(const Panel& panel, std::size_t width) {
  std::vector<Phrase> lines;
  const auto add = [&](const std::string& text, std::string_view colour) {
    for (Phrase& line : diagram::paragraph(text, width, colour)) lines.push_back(std::move(line));
  };
  if (!panel.title.empty()) {
    lines.push_back({bold(diagram::prose(panel.title))});
    if (const auto verdict =
            panel.is_right ? panel.verdict.value_or(Verdict::right) : panel.verdict) {
      const auto colour = verdict == Verdict::right       ? dot::blue
                          : verdict == Verdict::undecided ? dot::orange
                                                          : dot::red;
      lines.back().push_back(bold(
          diagram::prose(fmt::format("  {} {}", sign_of(*verdict), spelling(*verdict)), colour)));
    }
  }
  if (!panel.caption.empty()) add(numbered_caption(panel), dot::ink);
  // Without a title it is for a page, which has the words beside the picture.
  if (!panel.fault.empty() && !panel.title.empty()) add(panel.fault, dot::red);
  if (!panel.remark.empty()) add(panel.remark, dot::ink);
  return passage(lines);
}

Diagram words_of(const Heading& heading, Span binder, std::size_t columns) {
  std::vector<Phrase> lines;
  if (heading.source) lines = source_lines(*heading.source, heading.current, binder, columns);
  if (!heading.title.empty()) lines.insert(lines.begin(), {bold(diagram::prose(heading.title))});
  return passage(lines);
}

// On a slide of 1280 by 720, a picture of this size has letters of 13 pixels.
constexpr diagram::Point slide{1340, 740};
constexpr int gutter = 3 * diagram::pitch;

// The source gets the width that the diagrams leave.
std::size_t columns_beside(int width) {
  constexpr int fewest = 36;
  constexpr int most = 90;
  constexpr int margin = 6;  // For the lines' numbers.
  return static_cast<std::size_t>(std::clamp(
      (slide.x - width - gutter) * 10 / (6 * diagram::font_size) - margin, fewest, most));
}

// Prose has narrower letters than code.
std::size_t letters_in(int width) {
  constexpr int fewest = 44;
  return static_cast<std::size_t>(std::max(fewest, width * 2 / diagram::font_size - 4));
}

// The source, with the words under it, and the diagram to their right. Each step has the same room.
std::vector<std::string> beside_source(std::span<const Panel> steps,
                                       std::span<const Heading> headings,
                                       std::span<const Diagram> diagrams) {
  std::vector<Diagram> sources;
  std::vector<Diagram> words;
  diagram::Point source_size;
  diagram::Point words_size;
  const auto include = [](diagram::Point& size, const Diagram& part) {
    size = {std::max(size.x, part.width), std::max(size.y, part.height)};
  };
  for (std::size_t i = 0; i < steps.size(); ++i)
    include(source_size, sources.emplace_back(words_of(headings[i], binder_in(steps[i]),
                                                       columns_beside(diagrams[i].width))));
  for (const Panel& step : steps)
    include(words_size, words.emplace_back(words_of(step, letters_in(source_size.x))));
  const int left = std::max(source_size.x, words_size.x);
  const int top_of_words = source_size.y + diagram::row_height;
  std::vector<std::string> graphs;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    words[i].height = words_size.y;
    graphs.push_back(
        diagram::positioned_graph(dot_of(sources[i], "heading_", {}) +
                                  dot_of(words[i], "words0_", {0, left == 0 ? 0 : top_of_words}) +
                                  dot_of(diagrams[i], "p0_", {left == 0 ? 0 : left + gutter, 0})));
  }
  return graphs;
}

// Each panel has its words above it. The source goes wherever it makes the whole fit a slide best.
std::string side_by_side(const std::vector<Panel>& panels, const Heading& heading,
                         std::span<const Diagram> diagrams) {
  std::vector<Diagram> words;
  diagram::Point size;
  int tallest = 0;
  for (std::size_t i = 0; i < panels.size(); ++i) {
    words.push_back(words_of(panels[i], letters_in(diagrams[i].width)));
    tallest = std::max(tallest, words[i].height);
    size = {size.x + std::max(words[i].width, diagrams[i].width) + 2 * gutter,
            std::max(size.y, diagrams[i].height)};
  }
  size.y += tallest;
  const Diagram narrow = words_of(heading, {}, columns_beside(size.x));
  const Diagram wide = words_of(heading, {}, columns_beside(0));
  const auto shrinkage = [](int width, int height) {
    return std::max({1.0, double(width) / slide.x, double(height) / slide.y});
  };
  const bool is_beside = shrinkage(narrow.width + size.x, std::max(narrow.height, size.y)) <=
                         shrinkage(std::max(wide.width, size.x), wide.height + size.y);
  std::string body = dot_of(is_beside ? narrow : wide, "heading_", {});
  diagram::Point corner =
      is_beside ? diagram::Point{narrow.width + 2 * gutter, 0} : diagram::Point{0, wide.height};
  for (std::size_t i = 0; i < panels.size(); ++i) {
    body += dot_of(words[i], fmt::format("words{}_", i), corner) +
            dot_of(diagrams[i], fmt::format("p{}_", i), {corner.x, corner.y + tallest});
    corner.x += std::max(words[i].width, diagrams[i].width) + 2 * gutter;
  }
  return diagram::positioned_graph(body);
}

}  // namespace

std::string env_diagram(const std::vector<Panel>& panels, const Heading& heading,
                        std::span<const Diagram> diagrams) {
  std::vector<Panel> shown = panels;
  std::vector<Diagram> drawn(diagrams.begin(), diagrams.end());
  for (Panel& panel : shown) {
    if (diagrams.empty()) drawn.push_back(diagram::illustrate(panel, {}));
  }
  return shown.size() == 1 ? beside_source(shown, {&heading, 1}, drawn).at(0)
                           : side_by_side(shown, heading, drawn);
}

std::vector<std::string> env_diagrams(std::span<const Panel> steps,
                                      std::span<const Heading> headings,
                                      std::span<const Diagram> diagrams) {
  return beside_source(steps, headings, diagrams);
}

}  // namespace funarg
