// Lays out S-expressions to a width, the way a Lisp programmer would. It knows brackets and
// indentation, but no form of the language.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <vector>

namespace funarg {

// An atom, or items in brackets.
struct Box {
  // How a list breaks where it does not fit on its line.
  enum class Style : std::uint8_t {
    atom,
    call,        // The first argument stays by the head, and the others align under it.
    body,        // The first `header` items stay together, and the others are indented by two.
    words,       // No brackets; as many on a line as fit.
    statements,  // No brackets; one on each line.
    operands,    // No brackets; those after the first are indented by two.
    glued,       // No brackets, no spaces and no line ends.
    braces,      // { one on each line }, indented by two from the box that it is glued into.
  };

  static Box atom(std::string text);
  static Box list(Style style, std::vector<Box> items, std::size_t header = 0);

  static Box between(std::string text, Box inner, std::string suffix);

  // Puts control characters around the box, for a view to turn into its own kind of marking.
  void mark(char open, char close, std::size_t columns_each);
  // Replaces the parts that are furthest from any mark by "…", until about `columns` are left.
  void elide(std::size_t columns);

  Style style = Style::atom;
  std::string text{};
  std::vector<Box> items{};
  std::size_t header = 0;
  std::string opening{};         // Marks, before the box.
  std::string closing{};         // Marks, after it.
  std::size_t mark_columns = 0;  // What the marks on one side take.
  bool holds_mark = false;
  std::size_t width = 0;  // When all of it is on one line.
  std::string suffix{};   // The `text` stands before the items, and this after them.
};

inline constexpr std::size_t one_line = std::numeric_limits<std::size_t>::max() / 2;

std::string lay_out(const Box& box, std::size_t width);

}  // namespace funarg
