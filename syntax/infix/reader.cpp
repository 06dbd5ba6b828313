#include "syntax/infix/reader.hpp"

#include <algorithm>
#include <array>
#include <unordered_set>
#include <utility>

#include <fmt/format.h>
#include <range/v3/algorithm/any_of.hpp>
#include <range/v3/algorithm/find_if.hpp>
#include <range/v3/algorithm/move.hpp>
#include <range/v3/algorithm/replace.hpp>

#include "support/vector_of.hpp"
#include "syntax/infix/bodies.hpp"
#include "syntax/infix/cursor.hpp"
#include "syntax/infix/operators.hpp"
#include "syntax/keywords.hpp"

namespace funarg {
namespace {

// Statements of other languages. Their words are ordinary names here, so they would be misread.
struct ForeignStatement {
  std::string_view word;
  std::string_view followed_by;  // A mark, or nothing for a name.
  const char* instead;
};
constexpr auto foreign_statements = std::to_array<ForeignStatement>({
    {"continue", ";", "put the rest of the loop's body in an `if`"},
    {"class", "", "a function that returns functions can stand in for one"},
    {"import", "", "a program is one file"},
    {"throw", "", "error(…) stops the program"},
    {"try", "{", "an error always stops the program"},
    {"do", "{", "use `while`"},
});

class InfixReader : InfixCursor {
 public:
  InfixReader(const Source& source, const Vocabulary& vocabulary, std::size_t max_nesting,
              std::uint32_t start)
      : InfixCursor(source, max_nesting, start), vocabulary_(vocabulary) {}

  // program = declaration*
  void program(const auto& take_statement) {
    Span last;
    bool ends_in_expression = true;
    while (!at_end()) {
      if (accept(";")) continue;
      ends_in_expression = !starts_statement();
      Datum read = ends_in_expression ? expression_statement(true) : declaration();
      last = read.span;
      take_statement(std::move(read));
    }
    if (!ends_in_expression) take_statement(implicit_nil(last));
  }

 private:
  // Statements.

  [[nodiscard]] bool starts_declaration() const {
    return token_.is("var") || (token_.is("fun") && !next_.is("("));
  }

  [[nodiscard]] bool starts_statement() const {
    constexpr std::array marks{"if", "while", "for", "return", "break", "print", "{"};
    return starts_declaration() ||
           ranges::any_of(marks, [&](const char* mark) { return token_.is(mark); });
  }

  // declaration = "var" NAME ("=" expression)? ";" | "fun" NAME function | statement
  Datum declaration() {
    if (!starts_declaration()) return statement();
    const InfixToken keyword = take();
    Datum variable = new_name(fmt::format("after `{}`", keyword.text));
    Datum value = keyword.is("fun") ? function(keyword.span)
                  : accept("=")     ? expression()
                                    : implicit_nil(variable.span);
    Datum definition = form("def", keyword.span, std::move(variable), std::move(value));
    if (keyword.is("var")) end_statement();
    return typed_as(keyword.text, std::move(definition));
  }

  // statement = if | while | for | jump | print | block | expression? ";"
  Datum statement() {
    Nesting nesting(*this);
    nesting.descend();
    const Span start = token_.span;
    if (starts_declaration()) {
      throw Error(ErrorKind::syntax, "a declaration cannot be a branch or a loop's body by itself",
                  start, "put it in { }");
    }
    if (accept("if")) return if_statement(start);
    if (accept("while")) return while_statement(start);
    if (accept("for")) return for_statement(start);
    if (accept("return")) return simple_statement("return", start);
    if (accept("break")) return simple_statement("break", start);
    if (accept("print")) return simple_statement("print", start);
    if (accept(";")) return implicit_nil(start);
    if (!token_.is("{")) return expression_statement(false);
    std::vector<Datum> statements = block();
    if (statements.empty() || statements.back().starts_with("def"))
      statements.push_back(implicit_nil(last_));
    if (statements.size() == 1) return std::move(statements[0]);
    return typed_as("{", make_form("block", std::move(statements), since(start)));
  }

  // block = "{" declaration* "}"
  std::vector<Datum> block() {
    const Span open = expect("{", "to begin the body");
    std::vector<Datum> statements;
    while (!token_.is("}") && !at_end()) {
      if (!accept(";")) statements.push_back(declaration());
    }
    close("}", open);
    return statements;
  }

  // if = "if" "(" expression ")" statement ("else" statement)?
  Datum if_statement(Span start) {
    std::vector<Datum> parts = vector_of(condition("if"));
    parts.push_back(statement());
    if (accept("else")) parts.push_back(statement());
    return make_form("if", std::move(parts), since(start));
  }

  // while = "while" "(" expression ")" statement
  Datum while_statement(Span start) {
    std::vector<Datum> parts = vector_of(condition("while"));
    Datum body = statement();
    if (body.starts_with("block")) {  // Each round is a block already.
      std::move(body.items.begin() + 1, body.items.end(), std::back_inserter(parts));
    } else {
      parts.push_back(std::move(body));
    }
    return make_form("while", std::move(parts), since(start));
  }

  // for = "for" "(" (declaration | expression? ";") expression? ";" expression? ")" statement
  // It is (block first (while condition body step)), so all the rounds share one variable, as in C.
  Datum for_statement(Span start) {
    const Span open = expect("(", "after `for`");
    std::vector<Datum> outer;
    if (!accept(";"))
      outer.push_back(token_.is("var") ? declaration() : expression_statement(false));
    std::vector<Datum> loop = vector_of(
        token_.is(";") ? Datum{Datum::Kind::name, token_.span, "true", {}} : expression());
    expect(";", "after the condition of `for`");
    std::vector<Datum> step;
    if (!token_.is(")")) step.push_back(for_effect(expression()));
    close(")", open);
    loop.push_back(statement());
    ranges::move(step, std::back_inserter(loop));
    outer.push_back(typed_as("for", make_form("while", std::move(loop), since(start))));
    if (outer.size() == 1) return std::move(outer[0]);
    return typed_as("for", make_form("block", std::move(outer), since(start)));
  }

  Datum condition(std::string_view keyword) {
    const Span open = expect("(", fmt::format("after `{}`", keyword));
    Datum condition = expression();
    close(")", open);
    return condition;
  }

  // jump = ("return" | "break") expression? ";"
  // print = "print" (expression ("," expression)*)? ";"
  Datum simple_statement(const char* keyword, Span start) {
    const bool is_print = keyword == std::string_view("print");
    std::vector<Datum> values;
    if (!token_.is(";") && !token_.is("}") && !at_end()) values.push_back(expression());
    while (is_print && accept(",")) values.push_back(expression());
    Datum statement = make_form(keyword, std::move(values), since(start));
    statement.items[0].span = start;
    statement.items[0].means_builtin = is_print;
    end_statement();
    return statement;
  }

  void reject_foreign_statement() const {
    if (token_.kind != Kind::name || declared_.contains(token_.text)) return;
    for (const auto& [word, followed_by, instead] : foreign_statements) {
      if (token_.text != word) continue;
      if (followed_by.empty() ? next_.kind == Kind::name : next_.is(followed_by)) {
        throw Error(ErrorKind::unsupported, fmt::format("`{}` is not part of this language", word),
                    token_.span, instead);
      }
    }
  }

  Datum expression_statement(bool may_end_program) {
    reject_foreign_statement();
    Datum value = expression();
    end_statement();
    while (may_end_program && accept(";")) continue;
    return may_end_program && at_end() ? std::move(value) : for_effect(std::move(value));
  }

  // Where nobody wants an assignment's value, the `set!` is enough.
  static Datum for_effect(Datum expression) {
    return expression.starts_with("block") ? std::move(expression.items[1]) : std::move(expression);
  }

  // The last statement of the text may do without its semicolon.
  void end_statement() {
    if (accept(";") || at_end()) return;
    if (token_.is("="))
      throw Error(ErrorKind::syntax, "only a name can be assigned", token_.span,
                  "a comparison is written `==`");
    throw Error(ErrorKind::syntax, fmt::format("a `;` is missing here, before {}", found()),
                Span{last_.end, last_.end});
  }

  // Expressions.

  // expression = NAME "=" expression | disjunction
  Datum expression() {
    Nesting nesting(*this);
    nesting.descend();
    if (token_.kind != Kind::name || !next_.is("=")) return logic("or");
    const Datum variable = name("");
    take();
    Datum value = expression();
    Datum assignment = typed_as("=", form("set!", variable.span, variable, std::move(value)));
    return typed_as("=", form("block", variable.span, std::move(assignment), variable));
  }

  // disjunction = conjunction ("or" conjunction)*
  // conjunction = binary ("and" binary)*
  Datum logic(const char* keyword) {
    const Span start = token_.span;
    std::vector<Datum> operands;
    do {
      operands.push_back(keyword == std::string_view("or") ? logic("and") : binary(1));
    } while (accept(keyword));
    if (operands.size() == 1) return std::move(operands[0]);
    return make_form(keyword, std::move(operands), since(start));
  }

  // binary = tighter (OPERATOR tighter)*, for the operators of one precedence, from the left
  Datum binary(int precedence) {
    if (precedence > tightest_precedence) return unary();
    Nesting nesting(*this);
    const Span start = token_.span;
    Datum left = binary(precedence + 1);
    const auto stands_here = [&](const BinaryOperator& candidate) {
      return candidate.precedence == precedence && token_.is(candidate.mark);
    };
    while (true) {
      const auto* found = ranges::find_if(binary_operators, stands_here);
      if (found == binary_operators.end()) return left;
      const Span mark = take().span;
      Datum right = binary(precedence + 1);
      nesting.add_link();
      left = operation(found->builtin, mark, start, std::move(left), std::move(right));
      if (found->mark == "!=") left = operation("not", mark, start, std::move(left));
    }
  }

  // unary = ("!" | "-") unary | call
  Datum unary() {
    if (!token_.is("!") && !token_.is("-")) return call();
    Nesting nesting(*this);
    nesting.descend();
    const InfixToken mark = take();
    const bool is_number = token_.kind == Kind::integer || token_.kind == Kind::real;
    Datum operand = unary();
    if (mark.is("-") && is_number && !operand.is_list()) {
      return {operand.kind, since(mark.span), "-" + operand.text, {}};
    }
    return operation(mark.is("!") ? "not" : "-", mark.span, mark.span, std::move(operand));
  }

  // call = primary ("(" (expression ("," expression)*)? ")")*
  Datum call() {
    Nesting nesting(*this);
    const Span start = token_.span;
    Datum callee = primary();
    while (token_.is("(")) {
      std::vector<Datum> parts = in_brackets([&] { return expression(); });
      nesting.add_link();
      parts.insert(parts.begin(), std::move(callee));
      callee = {Datum::Kind::list, since(start), "", std::move(parts)};
    }
    return callee;
  }

  // primary = NUMBER | STRING | NAME | "(" expression ")" | "fun" function
  Datum primary() {
    const Span start = token_.span;
    if (token_.kind == Kind::integer) return {Datum::Kind::integer, start, take().text, {}};
    if (token_.kind == Kind::real) return {Datum::Kind::real, start, take().text, {}};
    if (token_.kind == Kind::string) return {Datum::Kind::string, start, take().text, {}};
    if (token_.kind == Kind::name) return name("");
    if (accept("fun")) return function(start);
    if (!accept("(")) fail("an expression");
    Datum inner = expression();
    close(")", start);
    return inner;
  }

  // function = "(" (NAME ("," NAME)*)? ")" block
  Datum function(Span start) {
    Nesting nesting(*this);
    nesting.descend();
    const Span open = token_.span;
    std::vector<Datum> names = in_brackets([&] { return new_name("as a parameter"); });
    Datum parameters{Datum::Kind::list, since(open), "", std::move(names)};
    const Span body_start = token_.span;
    std::vector<Datum> statements = block();
    return form("fun", start, std::move(parameters),
                returned_by(std::move(statements), since(body_start)));
  }

  std::vector<Datum> in_brackets(const auto& read_item) {
    const Span open = expect("(", "before the parameters");
    std::vector<Datum> items;
    if (!token_.is(")")) items.push_back(read_item());
    while (accept(",")) items.push_back(read_item());
    close(")", open);
    return items;
  }

  Datum new_name(std::string_view place) {
    declared_.insert(token_.text);
    return name(place);
  }

  // Lisp's keywords are ordinary names here, and get a prime. A builtin with a hyphen or a `!` in
  // its name is reached by underscores: vector_set is `vector-set!`.
  Datum name(std::string_view place) {
    if (token_.kind != Kind::name) fail(fmt::format("a name {}", place));
    InfixToken word = take();
    if (find_keyword(word.text) || word.text == "λ") word.text += '\'';
    if (word.text.find('_') != std::string::npos) {
      std::string hyphenated = word.text;
      ranges::replace(hyphenated, '_', '-');
      for (const std::string& spelling : {hyphenated, hyphenated + "!"}) {
        if (spelling != "-" && vocabulary_.builtin(Name(spelling))) word.text = spelling;
      }
    }
    Datum read{Datum::Kind::name, word.span, std::move(word.text), {}};
    note_spelling(read);
    return read;
  }

  void note_spelling(Datum& name) const {
    if (source_.text(name.span) != name.text) name.typed_as = Name(source_.text(name.span));
  }

  // Building S-expressions, which reach from `start` to the last token taken.

  template <class... Parts>
  Datum form(const char* keyword, Span start, Parts... parts) const {
    return make_form(keyword, vector_of(std::move(parts)...), since(start));
  }

  template <class... Operands>
  Datum operation(const char* builtin, Span mark, Span start, Operands... operands) const {
    Datum call = form(builtin, start, std::move(operands)...);
    call.items[0].span = mark;
    call.items[0].means_builtin = true;
    note_spelling(call.items[0]);
    return call;
  }

  const Vocabulary& vocabulary_;
  std::unordered_set<std::string> declared_;
};

}  // namespace

std::vector<Datum> read_infix(const Source& source, const Vocabulary& vocabulary,
                              std::size_t max_nesting, std::uint32_t start) {
  std::vector<Datum> statements;
  InfixReader(source, vocabulary, max_nesting, start).program([&](Datum statement) {
    statements.push_back(std::move(statement));
  });
  return statements;
}

void for_each_infix_statement(const Source& source, const Vocabulary& vocabulary,
                              std::size_t max_nesting, const DatumVisitor& visit) {
  bool is_empty = true;
  InfixReader(source, vocabulary, max_nesting, 0).program([&](const Datum& statement) {
    is_empty = false;
    visit(statement);
  });
  if (is_empty) visit(implicit_nil({0, static_cast<std::uint32_t>(source.text().size())}));
}

std::string infix_spelling(const std::string& name, const Vocabulary& vocabulary) {
  const std::string typed = Source("", "", Notation::infix).name_of(Name(name));
  try {
    const std::vector<Datum> read = read_infix({"", typed}, vocabulary, 2);
    return read.size() == 1 && read[0].is(name) ? typed : "";
  } catch (const Error&) {
    return "";
  }
}

}  // namespace funarg
