// The one abstract syntax tree. The rewriter, the walker and the diagrams all work on it.
// Nodes are immutable, so terms share them freely.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "support/counted.hpp"
#include "support/span.hpp"
#include "syntax/variable.hpp"

namespace funarg {

class Node;
using Term = Ref<const Node>;
using Terms = MeteredVector<Term>;
using Variables = MeteredVector<Variable>;

// A value inside a term. The runtime decides what values are; syntax only needs to print them.
class Constant : public Counted {
 public:
  // As one would write it in a program: 42, "a", '(1 2).
  [[nodiscard]] virtual std::string source_text() const = 0;
};

struct Pattern : Counted {
  enum class Kind : std::uint8_t { wildcard, variable, constant, cons, list };

  Kind kind = Kind::wildcard;
  std::uint32_t slot = 0;                 // Of a variable: its place in `Arm::variables`.
  Ref<const Constant> constant;           // Of a constant.
  std::vector<Ref<const Pattern>> parts;  // Of `cons` and `list`.
};

// 42, "a", true, '(1 2)
struct Literal {
  Ref<const Constant> value;
};

// A name that the program leaves to a builtin.
struct Builtin {
  Name name;
  Ref<const Constant> value;
};

// Any other name.
struct Use {
  Variable variable;
};

// (fun (parameters…) body)
struct Fun {
  Variables parameters;
  Term body;
  Name name{};  // Of the `def` that binds this literal, if one does.
  Level level = no_level;
  // What the body takes from outside, addressed from where the `fun` stands in the source.
  Variables free_variables{};
};

// (callee arguments…)
struct Call {
  Term callee;
  Terms arguments;
  bool is_tail = false;  // Its value is the value of the function around it.
};

// (def variable value), which is only ever a statement of a block.
struct Def {
  Variable variable;
  Term value;
};

// (block statements…), whose last statement is an expression. A whole program is one too.
struct Block {
  Terms statements;
  Level level = no_level;
};

// (if condition then otherwise)
struct If {
  Term condition;
  Term then;
  Term otherwise;
};

// (and left right), (or left right)
struct Logic {
  bool is_or;
  Term left;
  Term right;

  [[nodiscard]] const char* keyword() const { return is_or ? "or" : "and"; }
};

// (set! target value), where the target is a `Use` or a `Builtin`.
struct Set {
  Term target;
  Term value;
};

// (while condition body…), where the body is a `Block`.
struct While {
  Term condition;
  Term body;
};

// (for (variable list) body…), (for-list (variable list) body…)
struct For {
  bool collects;
  Variable variable;
  Term list;
  Term body;
  Level level = no_level;

  [[nodiscard]] const char* keyword() const { return collects ? "for-list" : "for"; }
};

enum class Leaves : std::uint8_t { loop, function };

// (break value), (return value)
struct Jump {
  Leaves leaves;
  Term value;

  [[nodiscard]] const char* keyword() const { return leaves == Leaves::loop ? "break" : "return"; }
};

// (pattern when guard body)
struct Arm {
  Ref<const Pattern> pattern;
  Variables variables;
  Term guard;
  Term body;
};

// (match subject arms…)
struct Match {
  Term subject;
  MeteredVector<Arm> arms;
  Level level = no_level;
};

using Form = std::variant<Literal, Builtin, Use, Fun, Call, Def, Block, If, Logic, Set, While, For,
                          Jump, Match>;

class Node : public Counted {
 public:
  Node(Form form, Span span);

  [[nodiscard]] const Form& form() const { return form_; }
  [[nodiscard]] Span span() const { return span_; }
  // This node's form if it is a `Kind`, or else null.
  template <class Kind>
  [[nodiscard]] const Kind* as() const {
    return std::get_if<Kind>(&form_);
  }

  // It stands for something left out, like the `nil` of `(if c a)` or the guard of a plain arm.
  [[nodiscard]] bool is_implicit() const { return span_.empty(); }
  // The outermost scope outside this term whose variables it uses; `no_level` if it is closed.
  [[nodiscard]] Level outermost_free() const { return outermost_free_; }
  // It holds a `break` or a `return` that would leave it.
  [[nodiscard]] bool can_leave(Leaves what) const {
    return what == Leaves::loop ? breaks_ : returns_;
  }

 private:
  friend Term with_reduced_child(Term parent, std::size_t index, Term reduced);

  bool breaks_ = false;
  bool returns_ = false;
  Span span_;
  Level outermost_free_ = no_level;
  Form form_;
};

template <class Kind>
Term make_term(Kind&& form, Span span) {
  return Term(new Node(std::forward<Kind>(form), span));
}

// A form's subterms, numbered in the order in which they are written. Null past the last.
const Term* child(const Form& form, std::size_t index);
Term* child(Form& form, std::size_t index);

// Leads from a term to one inside it, by the numbers of children.
using Path = std::vector<std::size_t>;

template <class Visit>
void for_each_child(const Node& node, Visit visit) {
  for (std::size_t i = 0; const Term* part = child(node.form(), i); ++i) visit(*part);
}

// A term like `node`, with `change` applied to each child.
template <class Change>
Term map_children(const Node& node, Change change) {
  Form form = node.form();
  for (std::size_t i = 0; Term* part = child(form, i); ++i) *part = change(*part);
  return make_term(std::move(form), node.span());
}

// The variables that a form itself binds. Those of a block belong to its `Def`s.
std::vector<Variable*> binders_of(Form& form);

// `parent` with one child replaced by what it reduced to. A node that nobody else can see is
// reused, so that working through a long call does not copy it once for each argument.
Term with_reduced_child(Term parent, std::size_t index, Term reduced);

}  // namespace funarg
