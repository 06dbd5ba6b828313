// From a term to the boxes that the layout arranges. printer.cpp does that for the core's forms,
// and scheme/printer.cpp for those that a Scheme programmer has typed in another way.
#pragma once

#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "syntax/printing/printer.hpp"

namespace funarg::printing {

// The marks, arranged as the term is.
struct MarkTree {
  std::vector<const Mark*> here;
  std::map<std::size_t, MarkTree> below;

  [[nodiscard]] const MarkTree& at(std::size_t index) const {
    static const MarkTree none;
    const auto found = below.find(index);
    return found == below.end() ? none : found->second;
  }
};

// A node, with the marks that are on it and in it.
struct Marked {
  const Node& node;
  const MarkTree& marks;
  const PrintOptions& options;

  [[nodiscard]] Box box() const;
  void put_marks_on(Box& box) const {
    for (const Mark* mark : marks.here) box.mark(mark->open, mark->close, options.mark_columns);
  }
  [[nodiscard]] Marked part(std::size_t index) const {
    return {**child(node.form(), index), marks.at(index), options};
  }
  // Such a node needs a box of its own, and so cannot be merged into the form around it.
  [[nodiscard]] bool is_marked() const { return !marks.here.empty(); }
  [[nodiscard]] bool is_left_out() const { return node.is_implicit() && !is_marked(); }
};

// Nothing where Scheme writes it as our Lisp does.
std::optional<Box> scheme_box(const Marked& term);
// With the marks on it. An `unseen` call around a statement has it written as an expression.
Box infix_box(const Marked& term);
// Nothing for a form that the lambda calculus lacks.
std::optional<Box> lambda_box(const Marked& term);

}  // namespace funarg::printing
