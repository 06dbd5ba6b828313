#include "syntax/printing/layout.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include <range/v3/algorithm/all_of.hpp>
#include <range/v3/algorithm/count_if.hpp>
#include <range/v3/algorithm/find_if.hpp>
#include <range/v3/algorithm/stable_sort.hpp>

#include "support/stack.hpp"
#include "support/text.hpp"

namespace funarg {
namespace {

bool has_brackets(const Box& box) {
  return box.style == Box::Style::call || box.style == Box::Style::body;
}

bool is_atom(const Box& box) { return box.style == Box::Style::atom; }

void measure(Box& box) {
  box.width = count_characters(box.text) + box.suffix.size() + 2 * box.mark_columns +
              (has_brackets(box) ? 2 : 0) + (box.style == Box::Style::braces ? 4 : 0);
  box.holds_mark = !box.opening.empty();
  for (const Box& item : box.items) {
    box.width +=
        item.width + (&item == &box.items.front() || box.style == Box::Style::glued ? 0 : 1);
    box.holds_mark = box.holds_mark || item.holds_mark;
  }
}

class Writer {
 public:
  explicit Writer(std::size_t width) : width_(width) {}

  // `trailing` columns of closing brackets will follow the box on its last line.
  void write(const Box& box, std::size_t trailing, std::optional<std::size_t> glued_at = {}) {
    check_stack();
    // So far to the right, breaking lines would gain nothing but a quadratic amount of spaces.
    const bool flat = fits(box.width + trailing) || column_ > width_ - width_ / 5;
    const bool brackets = has_brackets(box);
    const std::size_t start = column_;
    put(box.opening, box.mark_columns);
    put(box.text, count_characters(box.text));
    if (brackets) put("(", 1);
    if (box.style == Box::Style::glued) {
      write_glued(box, trailing + box.mark_columns, start);
    } else if (box.style == Box::Style::braces) {
      write_in_braces(box, flat, glued_at.value_or(start));
    } else {
      write_items(box, flat, trailing + box.mark_columns + (brackets ? 1 : 0));
    }
    if (brackets) put(")", 1);
    put(box.suffix, box.suffix.size());
    put(box.closing, box.mark_columns);
  }

  std::string text() && { return std::move(text_); }

 private:
  struct Shape {
    std::size_t on_first_line;
    std::size_t indent;
  };

  [[nodiscard]] Shape shape_of(const Box& box) const {
    constexpr std::size_t longest_aligned_head = 12;
    if (box.style == Box::Style::operands) return {1, column_ + 2};
    if (box.style == Box::Style::body) return {box.header, column_ + 1};
    if (box.style == Box::Style::call && !box.items.empty() && is_atom(box.items[0])) {
      const std::size_t head = box.items[0].width;
      if (head <= longest_aligned_head && column_ < width_ / 2) return {2, column_ + head + 1};
    }
    return {1, column_};
  }

  void write_items(const Box& box, bool flat, std::size_t trailing) {
    const Shape shape = shape_of(box);
    const bool fills = box.style != Box::Style::body && box.style != Box::Style::statements &&
                       ranges::all_of(box.items, is_atom);
    for (std::size_t i = 0; i < box.items.size(); ++i) {
      const Box& item = box.items[i];
      const std::size_t after = i + 1 == box.items.size() ? trailing : 0;
      if (i > 0) {
        const bool stays =
            flat || i < shape.on_first_line || (fills && fits(1 + item.width + after));
        stays ? put(" ", 1) : new_line(shape.indent);
      }
      write(item, after);
    }
  }

  void write_glued(const Box& box, std::size_t trailing, std::size_t start) {
    for (const Box& item : box.items) {
      const Box* next = &item == &box.items.back() ? nullptr : &item + 1;
      const bool ends_line = !next || (is_atom(*next) && next == &box.items.back());
      write(item, (next && is_atom(*next) ? next->width : 0) + (ends_line ? trailing : 0), start);
    }
  }

  void write_in_braces(const Box& box, bool flat, std::size_t indent) {
    put("{", 1);
    for (const Box& item : box.items) {
      flat ? put(" ", 1) : new_line(indent + 2);
      write(item, 0);
    }
    flat ? put(" ", 1) : new_line(indent);
    put("}", 1);
  }

  [[nodiscard]] bool fits(std::size_t columns) const { return column_ + columns <= width_; }

  void put(std::string_view text, std::size_t columns) {
    text_ += text;
    column_ += columns;
  }

  void new_line(std::size_t indent) {
    text_.append("\n").append(indent, ' ');
    column_ = indent;
  }

  std::size_t width_;
  std::size_t column_ = 0;
  std::string text_;
};

// Keeps the head and the items nearest the first mark, and puts "…" for each run of the others.
void drop_far_items(Box& box, std::size_t keep) {
  if (box.items.size() <= keep + 2 || box.style == Box::Style::glued) return;
  const auto marked = ranges::find_if(box.items, &Box::holds_mark);
  const auto centre =
      static_cast<std::size_t>(marked == box.items.end() ? 0 : marked - box.items.begin());
  const std::size_t first = std::min(centre - std::min(centre, keep / 2), box.items.size() - keep);
  std::vector<Box> kept;
  for (std::size_t i = 0; i < box.items.size(); ++i) {
    if (i == 0 || (i >= first && i < first + keep) || i + 1 == box.items.size()) {
      kept.push_back(std::move(box.items[i]));
    } else if (kept.back().text != "…") {
      kept.push_back(Box::atom("…"));
    }
  }
  box.items = std::move(kept);
}

// Replaces a long chain of boxes around the marks, as a deep recursion builds, by "…".
void skip_far_context(Box& box, std::size_t keep) {
  std::vector<Box*> chain{&box};
  while (chain.back()->opening.empty() &&
         ranges::count_if(chain.back()->items, &Box::holds_mark) == 1) {
    chain.push_back(&*ranges::find_if(chain.back()->items, &Box::holds_mark));
  }
  if (chain.size() <= 2 * keep + 1) return;
  std::vector<Box> inner;
  inner.push_back(Box::atom("…"));
  inner.push_back(std::move(*chain[chain.size() - keep]));
  inner.push_back(Box::atom("…"));
  *chain[keep] = Box::list(Box::Style::words, std::move(inner));
}

void shrink(Box& box, std::size_t columns) {
  check_stack();
  constexpr std::size_t smallest_share = 12;
  if (box.width <= columns) return;
  if (is_atom(box)) {
    box.text = shorten(box.text, std::max(columns, 2 * smallest_share));
  } else if (columns < smallest_share && !box.holds_mark) {
    box = Box::atom("…");
  } else {
    drop_far_items(box, std::max<std::size_t>(columns / smallest_share, 4));
    // Narrow items stay whole, and the wide ones share what is left.
    std::vector<Box*> by_width;
    for (Box& item : box.items) by_width.push_back(&item);
    ranges::stable_sort(by_width, {}, &Box::width);
    std::size_t left = columns;
    for (std::size_t waiting = by_width.size(); Box * item : by_width) {
      shrink(*item, std::max(left / waiting--, item->holds_mark ? columns / 2 : 0));
      left -= std::min(left, item->width + 1);
    }
  }
  measure(box);
}

}  // namespace

Box Box::atom(std::string text) {
  Box box{.text = std::move(text)};
  measure(box);
  return box;
}

Box Box::list(Style style, std::vector<Box> items, std::size_t header) {
  Box box{.style = style, .items = std::move(items), .header = header};
  measure(box);
  return box;
}

Box Box::between(std::string text, Box inner, std::string suffix) {
  Box box{.style = Style::words, .text = std::move(text), .suffix = std::move(suffix)};
  box.items.push_back(std::move(inner));
  measure(box);
  return box;
}

void Box::mark(char open, char close, std::size_t columns_each) {
  opening.insert(opening.begin(), open);
  closing += close;
  mark_columns += columns_each;
  measure(*this);
}

void Box::elide(std::size_t columns) {
  if (width <= columns) return;
  skip_far_context(*this, 4);
  shrink(*this, columns);
}

std::string lay_out(const Box& box, std::size_t width) {
  Writer writer(width);
  writer.write(box, 0);
  return std::move(writer).text();
}

}  // namespace funarg
