// Writes terms in the infix notation. A step can put the body of a function where only an
// expression may be typed, and there it stands in braces, with its `return`.
#include <range/v3/algorithm/find.hpp>
#include <range/v3/algorithm/none_of.hpp>

#include "support/vector_of.hpp"
#include "syntax/infix/operators.hpp"
#include "syntax/printing/boxer.hpp"

namespace funarg::printing::infix {
namespace {

using Boxes = std::vector<Box>;

// The precedences on either side of those of the binary operators.
constexpr int of_assignment = -2;
constexpr int of_or = -1;
constexpr int of_and = 0;
constexpr int of_unary = tightest_precedence + 1;
constexpr int of_call = tightest_precedence + 2;

Box expression(const Marked& term, int precedence);
Box statement(const Marked& term, bool is_returned);

Box as_box(Box box) { return box; }
Box as_box(std::string text) { return Box::atom(std::move(text)); }

template <class... Parts>
Box glued(Parts... parts) {
  return Box::list(Box::Style::glued, vector_of(as_box(std::move(parts))...));
}

Box with_commas_between(Boxes items) {
  for (Box& item : items) {
    if (&item != &items.back()) item = Box::between("", std::move(item), ",");
  }
  return Box::list(Box::Style::words, std::move(items));
}

Box arguments_of(const Marked& call) {
  Boxes arguments;
  for (std::size_t i = 1; child(call.node.form(), i); ++i)
    arguments.push_back(expression(call.part(i), of_assignment));
  return with_commas_between(std::move(arguments));
}

// How the builtin that the node calls was typed. Empty for any other node.
std::string_view mark_of(const Node& node) {
  const auto* call = node.as<Call>();
  const auto* builtin = call ? call->callee->as<Builtin>() : nullptr;
  if (!builtin) return {};
  const Origin origin = call->callee->origin();
  return (origin.keyword.empty() || origin.is_made_up ? builtin->name : origin.keyword).text();
}

// `x = e` as an expression is (block (set! x e) x).
bool is_assignment(const Node& node) {
  const auto* block = node.as<Block>();
  return block && node.origin().keyword == Name("=") && block->statements[0]->as<Set>();
}

bool is_statement(const Node& node) {
  return node.as<Def>() || node.as<If>() || node.as<While>() || node.as<Jump>() || node.as<Set>() ||
         mark_of(node) == "print" || (node.as<Block>() && !is_assignment(node));
}

// `for (first; condition; step) body` is (block first (while condition body step)).
bool is_for(const Node& node) {
  const auto* block = node.as<Block>();
  const bool is_loop = node.as<While>() || (block && block->statements.size() == 2 &&
                                            block->statements[1]->as<While>() &&
                                            block->statements[1]->span() == node.span());
  return is_loop && node.origin().keyword == Name("for");
}

// A block inside a block needs no braces of its own, unless it declares something.
void add_statements(const Marked& term, bool is_returned, Boxes& statements, bool is_outermost) {
  check_stack();
  const auto* block = term.node.as<Block>();
  const auto declares = [](const Term& part) { return part->as<Def>() != nullptr; };
  const bool is_spliced = block && is_statement(term.node) && !is_for(term.node) &&
                          (is_outermost || ranges::none_of(block->statements, declares));
  if (!is_spliced && !term.is_left_out()) statements.push_back(statement(term, is_returned));
  if (!is_spliced) return;
  Boxes own;
  for (std::size_t i = 0; i < block->statements.size(); ++i) {
    add_statements(term.part(i), is_returned && i + 1 == block->statements.size(),
                   term.is_marked() ? own : statements, false);
  }
  if (own.empty()) return;
  term.put_marks_on(statements.emplace_back(Box::list(Box::Style::statements, std::move(own))));
}

Box in_braces(const Marked& term, bool is_returned) {
  Boxes statements;
  add_statements(term, is_returned, statements, true);
  return statements.empty() ? Box::atom("{}")
                            : Box::list(Box::Style::braces, std::move(statements));
}

// The same for a term that has the marks on it put on by the caller.
Box own_braces(const Marked& term, bool is_returned) {
  const MarkTree inside{{}, term.marks.below};
  return in_braces({term.node, inside, term.options}, is_returned);
}

Box function(const std::string& heading, const Marked& term) {
  Boxes names;
  for (const Variable& parameter : term.node.as<Fun>()->parameters)
    names.push_back(Box::atom(parameter.name.text()));
  return glued(heading + "(", with_commas_between(std::move(names)), ") ",
               in_braces(term.part(0), true));
}

Box assignment(const Marked& set) {
  return glued(expression(set.part(0), of_call), " = ", expression(set.part(1), of_assignment));
}

Box with_marks(const Marked& term, Box box) {
  term.put_marks_on(box);
  return box;
}

Box loop(const Marked& term, Box first) {
  Box condition = expression(term.part(0), of_assignment);
  const Marked body = term.part(1);
  if (!is_for(term.node))
    return glued("while (", std::move(condition), ") ", in_braces(body, false));
  Box step = !child(body.node.form(), 1)   ? Box::atom("")
             : body.part(1).node.as<Set>() ? assignment(body.part(1))
                                           : expression(body.part(1), of_assignment);
  Boxes header = vector_of(std::move(first), glued(std::move(condition), ";"), std::move(step));
  return glued("for (", Box::list(Box::Style::words, std::move(header)), ") ",
               in_braces(body.part(0), false));
}

Box choice(const Marked& term, bool is_returned) {
  check_stack();
  Boxes parts = vector_of(Box::atom("if ("), expression(term.part(0), of_assignment),
                          Box::atom(") "), in_braces(term.part(1), is_returned));
  const Marked otherwise = term.part(2);
  if (otherwise.is_left_out()) return Box::list(Box::Style::glued, std::move(parts));
  parts.push_back(Box::atom(" else "));
  if (otherwise.node.as<If>() && !otherwise.is_marked()) {
    for (Box& part : choice(otherwise, is_returned).items) parts.push_back(std::move(part));
  } else {
    parts.push_back(in_braces(otherwise, is_returned));
  }
  return Box::list(Box::Style::glued, std::move(parts));
}

Box unmarked_statement(const Marked& term, bool is_returned) {
  const Node& node = term.node;
  const auto* set = node.as<Set>();
  if (node.as<Def>() || (set && set->sugar == Sugar::define)) {
    const std::string& name =
        (set ? set->target->as<Use>()->variable : node.as<Def>()->variable).name.text();
    const Marked value = term.part(set ? 1 : 0);
    if (value.node.as<Fun>() && !value.is_marked()) return function("fun " + name, value);
    if (value.is_left_out()) return Box::atom("var " + name + ";");
    return glued("var " + name + " = ", expression(value, of_assignment), ";");
  }
  if (const auto* jump = node.as<Jump>()) {
    const std::string keyword = jump->keyword();
    if (term.part(0).is_left_out()) return Box::atom(keyword + ";");
    return glued(keyword + " ", expression(term.part(0), of_assignment), ";");
  }
  if (set) return glued(assignment(term), ";");
  if (node.as<If>()) return choice(term, is_returned);
  if (node.as<While>()) return loop(term, Box::atom(";"));
  if (node.as<Call>()) return glued("print ", arguments_of(term), ";");
  if (is_for(node)) return loop(term.part(1), statement(term.part(0), false));
  return own_braces(term, is_returned);
}

Box statement(const Marked& term, bool is_returned) {
  check_stack();
  if (is_statement(term.node)) return with_marks(term, unmarked_statement(term, is_returned));
  return glued(is_returned ? "return " : "", expression(term, of_assignment), ";");
}

struct Operation {
  Box box;
  int precedence = of_call;
};

// From the left, as all of them are read. A chain of one precedence breaks as one.
Operation binary(const Marked& left, std::string_view mark, const Marked& right, int precedence,
                 int of_right) {
  Boxes operands = vector_of(expression(left, precedence),
                             glued(std::string(mark) + " ", expression(right, of_right)));
  return {Box::list(Box::Style::operands, std::move(operands)), precedence};
}

Operation call(const Marked& term) {
  const std::string_view mark = mark_of(term.node);
  const std::size_t operands = term.node.as<Call>()->arguments.size();
  const auto* found = ranges::find(binary_operators, mark, &BinaryOperator::mark);
  if (found != binary_operators.end() && operands == 2)
    return binary(term.part(1), mark, term.part(2), found->precedence, found->precedence + 1);
  if ((mark == "!" || mark == "-") && operands == 1)
    return {glued(std::string(mark), expression(term.part(1), of_call)), of_unary};
  return {glued(expression(term.part(0), of_call), "(", arguments_of(term), ")")};
}

Operation operation(const Marked& term) {
  const Node& node = term.node;
  if (is_statement(node)) return {own_braces(term, true)};
  if (is_assignment(node))
    return {with_marks(term.part(0), assignment(term.part(0))), of_assignment};
  if (node.as<Call>()) return call(term);
  if (node.as<Fun>()) return {function("fun ", term), of_unary};
  if (const auto* logic = node.as<Logic>()) {
    const int precedence = logic->is_or ? of_or : of_and;
    return binary(term.part(0), logic->keyword(), term.part(1), precedence, precedence);
  }
  if (const auto* use = node.as<Use>()) return {Box::atom(use->variable.name.text())};
  if (const auto* builtin = node.as<Builtin>()) return {Box::atom(builtin->name.text())};
  // The notation has neither `for` over a list nor `match`, so only a literal is left.
  const std::string text = node.as<Literal>() ? node.as<Literal>()->value->source_text() : "…";
  return {Box::atom(text), text.starts_with('-') ? of_unary : of_call};
}

Box expression(const Marked& term, int precedence) {
  check_stack();
  auto [box, own] = operation(term);
  if (own < precedence) box = glued("(", std::move(box), ")");
  return with_marks(term, std::move(box));
}

}  // namespace
}  // namespace funarg::printing::infix

namespace funarg::printing {

Box infix_box(const Marked& term) {
  const auto* call = term.node.as<Call>();
  if (call && call->sugar == Sugar::unseen)
    return infix::with_marks(term, infix::expression(term.part(1), infix::of_assignment));
  return infix::is_statement(term.node) ? infix::statement(term, false)
                                        : infix::expression(term, infix::of_assignment);
}

}  // namespace funarg::printing
