// The printer: from terms back to text that reads as the same term.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "syntax/children.hpp"
#include "syntax/printing/layout.hpp"

namespace funarg {

// Asks for a subterm to stand between two control characters, which no printed term holds.
struct Mark {
  Path path;
  char open;
  char close;
};

struct PrintOptions {
  std::size_t width = one_line;
  std::size_t elide_beyond = one_line;  // About how many columns a term may take in all.
  std::vector<Mark> marks{};            // Of two on one subterm, the later goes outside.
  std::size_t mark_columns = 0;         // What each mark will take once a view has replaced it.
};

std::string print_term(const Node& term, const PrintOptions& options = {});
// The statements of a block from the one at `first` up to `last`, without `(block …)` around them.
std::string print_statements(const Node& block, std::size_t first, std::size_t last,
                             const PrintOptions& options = {});
// The same before it is laid out, for a page that does that itself.
Box box_of_statements(const Node& block, std::size_t first, std::size_t last,
                      const PrintOptions& options = {});
std::string print_program(const Node& block, const PrintOptions& options = {});
std::string print_pattern(const Arm& arm);

}  // namespace funarg
