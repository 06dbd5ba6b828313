// The program's text inside a diagram, so that its line numbers mean something on a slide.
#pragma once

#include <string>
#include <vector>

#include "support/deprecated.hpp"
#include "syntax/source.hpp"
#include "views/dot.hpp"
#include "views/frames/lettering.hpp"

namespace funarg {

// The lines of code with their numbers, broken to fit in `columns`, and with the `current`
// expression and the `binder` marked. Of a long program, only those near the two.
std::vector<diagram::Phrase> source_lines(const Source& source, Span current, Span binder = {},
                                          std::size_t columns = 90);

// Comments such as `; expect 3` give the result away, and are for tests alone.
std::string_view without_spoiler(std::string_view line);

FUNARG_DEPRECATED inline std::string source_rows(const Source& source, Span current) {
  std::string rows;
  for (const diagram::Phrase& line : source_lines(source, current)) {
    rows += R"(<TR><TD ALIGN="RIGHT">)" + dot::small(line[0].text) + R"(</TD><TD ALIGN="LEFT">)";
    for (std::size_t i = 1; i < line.size(); ++i) rows += dot::code(line[i].text, line[i].colour);
    rows += "</TD></TR>";
  }
  return rows;
}

}  // namespace funarg
