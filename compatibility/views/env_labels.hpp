// Deprecated: the headers below have taken its place.
#pragma once

#include "views/dot.hpp"
#include "views/env_diagram.hpp"

namespace funarg {

inline std::string cell_with_port(const std::string& port, const std::string& label,
                                  int columns = 1) {
  return "<TD PORT=\"" + port + "\" COLSPAN=\"" + std::to_string(columns) + "\">" + label + "</TD>";
}
inline std::string slot_label(const Snapshot::Slot& slot) {
  return dot::code(slot.pointer ? "●" : slot.text);
}
inline std::string note_row(const std::string& note) {
  return "<TR><TD COLSPAN=\"3\">" + dot::small(note) + "</TD></TR>";
}
inline std::string table_of(const std::string& rows, std::string_view border_colour) {
  return "<TABLE COLOR=\"" + std::string(border_colour) + "\" CELLBORDER=\"0\" CELLSPACING=\"0\">" +
         rows + "</TABLE>";
}
inline std::string frame_rows(const Snapshot::Frame& frame, const Panel& panel) {
  const std::string number = std::to_string(frame.number);
  std::string rows =
      "<TR>" +
      cell_with_port("f" + number, dot::prose(frame_name(frame.number) + "  " + frame.title), 2) +
      cell_with_port("e" + number,
                     dot::small(panel.snapshot.current == frame.number ? "current" : "")) +
      "</TR>";
  for (std::size_t i = 0; i < frame.bindings.size(); ++i) {
    const Snapshot::Binding& binding = frame.bindings[i];
    rows += "<TR><TD COLSPAN=\"2\">" +
            dot::code(binding.name, binding.is_subject ? dot::orange : dot::ink) + "</TD>" +
            cell_with_port("b" + number + "_" + std::to_string(i), slot_label(binding.value)) +
            "</TR>";
  }
  return rows;
}
inline std::string code_label(const Snapshot& snapshot) {
  std::string rows = note_row("code of " + snapshot.code_title);
  for (const Snapshot::CodeLine& line : snapshot.code)
    rows +=
        note_row((line.has_just_run ? "▶ " : "") + std::to_string(line.address) + " " + line.text);
  return table_of(rows, dot::grey);
}
inline std::string thing_label(const Snapshot::Thing& thing) {
  std::string cells = cell_with_port("head", dot::small(thing.title) + dot::code(thing.code));
  for (std::size_t i = 0; i < thing.items.size(); ++i)
    cells += cell_with_port("i" + std::to_string(i), slot_label(thing.items[i]));
  return table_of("<TR>" + cells +
                      cell_with_port("tail", slot_label(thing.tail.value_or(Snapshot::Slot{}))) +
                      "</TR>",
                  dot::ink);
}

}  // namespace funarg
