// The one abstract syntax tree. The rewriter, the walker and the diagrams all work on it.
// Nodes are immutable, so terms share them freely.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "support/counted.hpp"
#include "syntax/origin.hpp"
#include "syntax/variable.hpp"

namespace funarg {

class Node;
struct Datum;
struct RecordType;
using Term = Ref<const Node>;
using Terms = MeteredVector<Term>;
using Variables = MeteredVector<Variable>;

// A value inside a term. The runtime decides what values are; syntax only asks this much of them.
class Constant : public Counted {
 public:
  // All but the first are from the row of a builtin.
  struct Facts {
    bool is_boolean = false;
    bool gives_boolean = false;
    bool never_returns = false;
    bool calls = false;
    bool changes_pairs = false;
    std::string_view minding_cycles{};
    bool takes_control = false;  // It can leave a call early, or has to hear of an error.
    bool saves_continuation = false;
    const RecordType* record = nullptr;  // Of which it is an operation.
  };

  [[nodiscard]] virtual Facts facts() const { return {}; }
  // As one would write it in a program: 42, "a", '(1 2).
  [[nodiscard]] virtual std::string source_text() const = 0;
};

struct Pattern : Counted {
  enum class Kind : std::uint8_t {
    wildcard,
    variable,
    constant,
    cons,
    list,
    // Only in Scheme.
    structure,  // Or without a `record`, a vector.
    all,        // Each of its parts fits the value.
    repeated,   // A list: any number of items that fit the first part, and one for each other part.
  };
  // Racket has many ways to write one pattern, and a part of one may have become a guard.
  struct AsTyped {
    std::shared_ptr<const Datum> datum{};
    std::vector<Span> variables{};  // By slot.
    bool has_tests = false;         // They come first in the guard.
  };

  Kind kind = Kind::wildcard;
  std::uint32_t slot = 0;        // Of a variable: its place in `Arm::variables`.
  Ref<const Constant> constant;  // Of a constant.
  std::vector<Ref<const Pattern>> parts;
  const RecordType* record = nullptr;
  std::uint32_t fewest = 0;  // Of the repeated items.
  AsTyped typed{};           // Only of a whole pattern, and only if the above do not say it.
};

// The shape into which a trace folds a node back, as long as its steps have left that shape whole.
// No correct engine runs by this, but a student's model may tell a `let` from a function.
enum class Sugar : std::uint8_t {
  none,
  body,  // The statements of a `lambda` or a `let`.
  let,
  named_let,
  letrec,
  local,
  cond,
  next_clause,  // Of the same `cond`.
  when,
  unless,
  header,  // (define (f x) …)
  define,  // A second one, which assigns.
  do_loop,
  delay,
  cons_stream,
  unseen,  // A call that the expander has put around an expression.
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
  bool has_rest = false;  // The last parameter gets a list of all further arguments.
  Sugar sugar = Sugar::none;
  // Substitution copies a function's text. This tells which copies are the same function.
  std::uint64_t instance : 48 = 0;

  // It stands for a `let` or a `delay`, and nobody wrote a function there.
  [[nodiscard]] bool is_sugar() const { return sugar == Sugar::let || sugar == Sugar::delay; }
};

// (callee arguments…)
struct Call {
  Term callee;
  Terms arguments;
  bool is_tail = false;  // Its value is the value of the function around it.
  Sugar sugar = Sugar::none;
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
  Sugar sugar = Sugar::none;
};

// (if condition then otherwise)
struct If {
  Term condition;
  Term then;
  Term otherwise;
  Sugar sugar = Sugar::none;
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
  Sugar sugar = Sugar::none;
};

// (while condition body…), where the body is a `Block`.
struct While {
  Term condition;
  Term body;
  Sugar sugar = Sugar::none;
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
  Span pattern_span{};
};

// (match subject arms…)
struct Match {
  Term subject;
  MeteredVector<Arm> arms;
  Level level = no_level;
  Name keyword{};  // `cases` or `type-case`, with the name of their type.
  Name type{};
};

using Form = std::variant<Literal, Builtin, Use, Fun, Call, Def, Block, If, Logic, Set, While, For,
                          Jump, Match>;

// Calls the `visitor` on whichever kind the form is, so a visitor that misses a kind does not
// compile. This is `std::visit`, but compilers turn it into a plain jump and not an indirect call.
template <std::size_t index = 0, class Visitor>
[[gnu::always_inline]] inline auto visit_form(const Form& form, const Visitor& visitor) {
  if constexpr (index + 1 < std::variant_size_v<Form>) {
    if (form.index() != index) return visit_form<index + 1>(form, visitor);
  }
  return visitor(*std::get_if<index>(&form));
}

class Node : public Counted {
 public:
  template <class Kind>
  Node(Kind&& form, Origin origin)
      : keyword_(origin.keyword.index() & 0x1FFF'FFFFU),
        is_made_up_(origin.is_made_up),
        span_(origin.span),
        form_(std::forward<Kind>(form)) {
    summarise();
  }

  [[nodiscard]] const Form& form() const { return form_; }
  [[nodiscard]] Span span() const { return span_; }
  [[nodiscard]] Origin origin() const { return {span_, Name::at(keyword_), is_made_up_}; }
  // This node's form if it is a `Kind`, or else null.
  template <class Kind>
  [[nodiscard]] const Kind* as() const {
    return std::get_if<Kind>(&form_);
  }

  // It stands for something left out, like the `nil` of `(if c a)` or the guard of a plain arm.
  [[nodiscard]] bool is_implicit() const { return span_.empty(); }
  // The outermost scope outside this term whose variables it uses; `no_level` if it is closed.
  [[nodiscard]] Level outermost_free() const { return outermost_free_; }
  // How many nodes it would have if none were shared, as when it is written out.
  [[nodiscard]] float written_size() const { return written_size_; }
  // It holds a `break` or a `return` that would leave it.
  [[nodiscard]] bool can_leave(Leaves what) const {
    return what == Leaves::loop ? breaks_ : returns_;
  }

 private:
  friend Term with_reduced_child(Term parent, std::size_t index, Term reduced);

  void summarise();

  // These four fill the gap after the count of references, so an origin takes no room.
  std::uint32_t keyword_ : 29;
  bool is_made_up_ : 1;
  bool breaks_ : 1 = false;
  bool returns_ : 1 = false;
  Span span_;
  Level outermost_free_ = no_level;
  float written_size_ = 1;
  Form form_;
};

template <class Kind>
Term make_term(Kind&& form, Origin origin) {
  return Term(new Node(std::forward<Kind>(form), origin));
}

}  // namespace funarg
