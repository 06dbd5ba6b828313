#include "views/walk_view.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "support/text.hpp"

namespace funarg {
namespace {

using State = Snapshot::Frame::State;

std::string value_text(const Snapshot::Slot& slot, const Snapshot& snapshot) {
  const auto captured = slot.pointer ? snapshot.things[slot.pointer->thing].captured : std::nullopt;
  return captured ? fmt::format("{} ⇒ {}", slot.text, frame_name(*captured)) : slot.text;
}

std::string bindings_text(const Snapshot::Frame& frame, const Snapshot& snapshot,
                          const Terminal& terminal) {
  std::string text;
  for (const Snapshot::Binding& binding : frame.bindings) {
    const std::string pair =
        fmt::format("{} = {}", binding.name, value_text(binding.value, snapshot));
    text += (text.empty() ? "" : ", ") +
            (binding.is_subject ? terminal.paint(Tone::attention, "«" + pair + "»") : pair);
  }
  if (frame.bindings_left_out > 0) text += fmt::format(", … {} more", frame.bindings_left_out);
  return "{" + text + "}";
}

}  // namespace

std::string walk_line_text(const WalkLine& line, const Source& source, const Terminal& terminal) {
  constexpr std::size_t deepest_indent = 16;
  constexpr std::size_t longest_output = 200;
  std::string indent(2 * std::min(line.depth, deepest_indent), ' ');
  if (line.depth > deepest_indent) indent += fmt::format("[depth {}] ", line.depth);
  const std::string printed =
      line.output.empty() ? "" : "; prints " + quote_string(shorten(line.output, longest_output));
  return fmt::format("{:>3}  {} {}{} {}{}\n", line.number,
                     terminal.paint(Tone::faint, fmt::format("{:<7}", source.where(line.span))),
                     indent,
                     terminal.paint(line.failed ? Tone::bad : Tone::strong, spelling(line.action)),
                     escape_controls(line.detail), printed);
}

std::string frames_text(const Snapshot& snapshot, const Terminal& terminal) {
  std::string text;
  for (const Snapshot::Frame& frame : snapshot.frames) {
    if (frame.state == State::left_out) continue;
    if (frame.left_out_below > 0)
      text += fmt::format("  ⋮ {} left out\n", count_of(frame.left_out_below, "frame"));
    const bool is_current = snapshot.current == frame.number;
    const std::string name = fmt::format("{} {}", is_current ? "▶" : " ", frame_name(frame.number));
    text += fmt::format("{} {}", terminal.paint(is_current ? Tone::good : Tone::strong, name),
                        frame.title);
    if (frame.link)
      text += fmt::format(", {} {}", frame.state == State::on_stack ? "uplink" : "parent",
                          frame_name(*frame.link));
    if (frame.state == State::unreachable) text += ", unreachable";
    text += frame.state == State::popped
                ? terminal.paint(Tone::bad, " is popped: links to it dangle")
                : ": " + bindings_text(frame, snapshot, terminal);
    text += '\n';
  }
  if (snapshot.is_elided)
    text += terminal.paint(Tone::faint, "  parts are elided; --full shows them") + "\n";
  return text.empty() ? "  no frames\n" : text;
}

}  // namespace funarg
