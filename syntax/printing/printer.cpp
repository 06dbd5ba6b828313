#include "syntax/printing/printer.hpp"

#include <utility>

#include "support/stack.hpp"
#include "support/vector_of.hpp"
#include "syntax/dialect.hpp"
#include "syntax/printing/boxer.hpp"
#include "syntax/printing/datum_box.hpp"
#include "syntax/program.hpp"

namespace funarg {
namespace {

using Style = Box::Style;
using printing::Marked;
using printing::MarkTree;

// A quoted list may break between its items, but never inside a string.
Box constant_box(const Constant& constant) {
  const std::string text = constant.source_text();
  if (!text.starts_with("'(")) return Box::atom(text);
  std::vector<Box> words;
  std::size_t start = 0;
  bool in_string = false;
  for (std::size_t i = 0; i <= text.size(); ++i) {
    if (i == text.size() || (text[i] == ' ' && !in_string)) {
      words.push_back(Box::atom(text.substr(start, i - start)));
      start = i + 1;
    } else if (text[i] == '"') {
      in_string = !in_string;
    } else if (text[i] == '\\' && in_string) {
      ++i;
    }
  }
  return Box::list(Style::words, std::move(words));
}

Box name_box(const Variable& variable) { return Box::atom(variable.name.text()); }

Box pattern_box(const Pattern& pattern, const Variables& variables) {
  check_stack();
  if (pattern.typed.datum) {
    return printing::box_as_typed(*pattern.typed.datum, [&](const Datum& part) {
      std::optional<Box> box;
      for (std::size_t slot = 0; part.is_name() && !part.is_made_up && slot < variables.size();
           ++slot) {
        if (pattern.typed.variables[slot] == part.span) box = name_box(variables[slot]);
      }
      return box;
    });
  }
  switch (pattern.kind) {
    case Pattern::Kind::wildcard: return Box::atom("_");
    case Pattern::Kind::variable: return name_box(variables[pattern.slot]);
    case Pattern::Kind::constant: return constant_box(*pattern.constant);
    case Pattern::Kind::cons:
    case Pattern::Kind::list:
    case Pattern::Kind::structure:
    case Pattern::Kind::all:
    case Pattern::Kind::repeated: break;
  }
  if (pattern.record && !pattern.record->parent) return Box::atom("else");
  auto items = vector_of(Box::atom(pattern.record                        ? pattern.record->name
                                   : pattern.kind == Pattern::Kind::cons ? "cons"
                                                                         : "list"));
  for (const auto& part : pattern.parts) items.push_back(pattern_box(*part, variables));
  return Box::list(Style::call, std::move(items));
}

MarkTree arrange(const std::vector<Mark>& marks) {
  MarkTree root;
  for (const Mark& mark : marks) {
    MarkTree* tree = &root;
    for (const std::size_t index : mark.path) tree = &tree->below[index];
    tree->here.push_back(&mark);
  }
  return root;
}

// Makes the box of one node.
class Boxer {
 public:
  Boxer(const Node& node, const MarkTree& marks, const PrintOptions& options)
      : node_(node), marks_(marks), options_(options) {}

  [[nodiscard]] Box box() const {
    check_stack();
    const Marked term{node_, marks_, options_};
    if (Dialect::current.writes_infix) return infix_box(term);
    const auto* call = node_.as<Call>();
    std::optional<Box> in_dialect = Dialect::current.is_scheme()          ? scheme_box(term)
                                    : Dialect::current.is_lambda_calculus ? lambda_box(term)
                                                                          : std::nullopt;
    Box box = in_dialect ? std::move(*in_dialect)
              : call && call->sugar == Sugar::unseen && !call->arguments.empty()
                  ? part(1).box()
                  : visit_form(node_.form(), [&](const auto& form) { return box_of(form); });
    term.put_marks_on(box);
    return box;
  }

  [[nodiscard]] Boxer part(std::size_t index) const {
    return {**child(node_.form(), index), marks_.at(index), options_};
  }

 private:
  static Box box_of(const Literal& literal) { return constant_box(*literal.value); }
  static Box box_of(const Builtin& builtin) { return Box::atom(builtin.name.text()); }
  static Box box_of(const Use& use) { return name_box(use.variable); }

  [[nodiscard]] Box box_of(const Fun& fun) const {
    std::vector<Box> names;
    for (const Variable& parameter : fun.parameters) names.push_back(name_box(parameter));
    return with_parts(Style::body,
                      vector_of(Box::atom("fun"), Box::list(Style::call, std::move(names))));
  }

  [[nodiscard]] Box box_of(const Call& call) const {
    Box box = with_parts(Style::call, {});
    if (call.sugar != Sugar::body) return box;
    return Box::list(Style::body, std::move(box.items), 2);  // A trace has made it, for a form.
  }

  [[nodiscard]] Box box_of(const Def& def) const {
    return with_parts(Style::body, vector_of(Box::atom("def"), name_box(def.variable)));
  }

  [[nodiscard]] Box box_of(const Block& /*block*/) const {
    return with_parts(Style::body, vector_of(Box::atom("block")));
  }

  [[nodiscard]] Box box_of(const If& /*choice*/) const {
    auto items = vector_of(Box::atom("if"), part(0).box(), part(1).box());
    part(2).add_unless_implicit(items);
    return Box::list(Style::call, std::move(items));
  }

  // (and a (and b c)) is written (and a b c).
  [[nodiscard]] Box box_of(const Logic& logic) const {
    auto items = vector_of(Box::atom(logic.keyword()));
    add_operands(logic.is_or, items);
    return Box::list(Style::call, std::move(items));
  }

  [[nodiscard]] Box box_of(const Set& /*set*/) const {
    return Box::list(Style::body, vector_of(Box::atom("set!"), part(0).box(), part(1).box()), 2);
  }

  [[nodiscard]] Box box_of(const While& /*loop*/) const {
    auto items = vector_of(Box::atom("while"), part(0).box());
    part(1).add_statements(items);
    return Box::list(Style::body, std::move(items), 2);
  }

  [[nodiscard]] Box box_of(const For& loop) const {
    auto items =
        vector_of(Box::atom(loop.keyword()),
                  Box::list(Style::call, vector_of(name_box(loop.variable), part(0).box())));
    const auto* block = loop.body->as<Block>();
    if (block && block->statements.size() > 1 && marks_.at(1).here.empty()) {
      part(1).add_statements(items);
    } else {
      part(1).add_unless_implicit(items);
    }
    return Box::list(Style::body, std::move(items), 2);
  }

  [[nodiscard]] Box box_of(const Jump& jump) const {
    auto items = vector_of(Box::atom(jump.keyword()));
    part(0).add_unless_implicit(items);
    return Box::list(Style::call, std::move(items));
  }

  [[nodiscard]] Box box_of(const Match& match) const {
    const bool is_by_variant = !match.type.empty();
    auto items =
        vector_of(Box::atom(is_by_variant ? match.keyword.text() : "match"), part(0).box());
    if (is_by_variant) items.insert(items.begin() + 1, Box::atom(match.type.text()));
    const std::size_t head = items.size();
    for (std::size_t index = 1; const Arm& arm : match.arms) {
      auto parts = vector_of(pattern_box(*arm.pattern, arm.variables));
      if (is_by_variant && !parts[0].items.empty()) {
        std::vector<Box> fields = std::move(parts[0].items);
        parts[0] = std::move(fields[0]);
        fields.erase(fields.begin());
        parts.push_back(Box::list(Style::call, std::move(fields)));
      }
      add_guard(arm, part(index++), parts);
      const std::size_t header = parts.size();
      parts.push_back(part(index++).box());
      items.push_back(Box::list(Style::body, std::move(parts), header));
    }
    return Box::list(Style::body, std::move(items), head);
  }

  // The pattern itself shows its tests.
  static void add_guard(const Arm& arm, const Boxer& guard, std::vector<Box>& parts) {
    const bool has_tests = arm.pattern->typed.has_tests;
    if (has_tests && (guard.node_.origin().is_made_up || !guard.node_.as<Logic>())) return;
    if (!arm.guard->is_implicit())
      parts.push_back(Box::atom(Dialect::current.is_racket() ? "#:when" : "when"));
    (has_tests ? guard.part(1) : guard).add_unless_implicit(parts);
  }

  // The `header`, followed by all the node's children.
  [[nodiscard]] Box with_parts(Style style, std::vector<Box> header) const {
    const std::size_t count = header.size();
    for (std::size_t i = 0; child(node_.form(), i); ++i) header.push_back(part(i).box());
    return Box::list(style, std::move(header), count);
  }

  void add_unless_implicit(std::vector<Box>& items) const {
    if (!node_.is_implicit() || !marks_.here.empty()) items.push_back(box());
  }

  void add_statements(std::vector<Box>& items) const {
    for (std::size_t i = 0; child(node_.form(), i); ++i) part(i).add_unless_implicit(items);
  }

  void add_operands(bool is_or, std::vector<Box>& items) const {
    check_stack();
    items.push_back(part(0).box());
    const Boxer right = part(1);
    const auto* more = right.node_.as<Logic>();
    if (more && more->is_or == is_or && right.marks_.here.empty()) {
      right.add_operands(is_or, items);
    } else {
      items.push_back(right.box());
    }
  }

  const Node& node_;
  const MarkTree& marks_;
  const PrintOptions& options_;
};

}  // namespace

Box Marked::box() const { return Boxer(node, marks, options).box(); }

std::string print_term(const Node& term, const PrintOptions& options) {
  Box box = Boxer(term, arrange(options.marks), options).box();
  box.elide(options.elide_beyond);
  return lay_out(box, options.width);
}

Box box_of_statements(const Node& block, std::size_t first, std::size_t last,
                      const PrintOptions& options) {
  const MarkTree marks = arrange(options.marks);
  const Boxer whole(block, marks, options);
  std::vector<Box> statements;
  for (std::size_t i = first; i < last; ++i) {
    // In Scheme that is a declaration, or the missing expression at the end.
    const bool is_left_out =
        Dialect::current.is_scheme() && Marked{block, marks, options}.part(i).is_left_out();
    if (!is_left_out) statements.push_back(whole.part(i).box());
    if (Dialect::current.is_lambda_calculus && child(block.form(), i + 1))
      statements.back() = Box::between("", std::move(statements.back()), ";");
  }
  Box box = Box::list(Style::statements, std::move(statements));
  box.elide(options.elide_beyond);
  return box;
}

std::string print_statements(const Node& block, std::size_t first, std::size_t last,
                             const PrintOptions& options) {
  return lay_out(box_of_statements(block, first, last, options), options.width);
}

std::string print_program(const Node& block, const PrintOptions& options) {
  return print_statements(block, 0, block.as<Block>()->statements.size(), options);
}

std::string print_pattern(const Arm& arm) {
  return lay_out(pattern_box(*arm.pattern, arm.variables), one_line);
}

}  // namespace funarg
