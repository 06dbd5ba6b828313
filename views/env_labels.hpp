// The boxes of an environment diagram, as Graphviz's HTML-like labels.
//
// Arrows attach to ports: "f7" and "e7" are the left and right ends of the heading of frame 7,
// "b7_0" is the value of its first binding, and a thing is pointed at by its "head" and points on
// from its items, "i0" and so on, and from its "tail".
#pragma once

#include <string>

#include "views/env_diagram.hpp"

namespace funarg {

// One frame, as rows of a table with three columns.
std::string frame_rows(const Snapshot::Frame& frame, const Panel& panel);
std::string note_row(const std::string& note);
std::string table_of(const std::string& rows, std::string_view border_colour);

std::string code_label(const Snapshot& snapshot);
std::string thing_label(const Snapshot::Thing& thing);

}  // namespace funarg
