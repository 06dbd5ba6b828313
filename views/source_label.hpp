// The program's text inside a diagram, so that its line numbers mean something on a slide.
#pragma once

#include <string>

#include "syntax/source.hpp"

namespace funarg {

// Rows of a Graphviz table with two columns: the lines near `current`, in which that is marked.
std::string source_rows(const Source& source, Span current);

}  // namespace funarg
