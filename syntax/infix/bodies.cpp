#include "syntax/infix/bodies.hpp"

#include <iterator>
#include <utility>

#include "support/stack.hpp"

namespace funarg {
namespace {

// Whether some path through the statement ends in a `return`, or with `always`, every path.
bool ends_in_return(const Datum& statement, bool always) {
  check_stack();
  const std::vector<Datum>& parts = statement.items;
  if (statement.starts_with("block")) return ends_in_return(parts.back(), always);
  if (!statement.starts_with("if")) return statement.starts_with("return");
  const bool then = ends_in_return(parts[2], always);
  if (then != always) return then;
  return parts.size() > 3 && ends_in_return(parts[3], always);
}

Datum value_of_statement(Datum statement) {
  check_stack();
  std::vector<Datum>& parts = statement.items;
  const Span span = statement.span;
  if (statement.starts_with("return"))
    return parts.size() > 1 ? std::move(parts[1]) : implicit_nil(span);
  if (statement.starts_with("if") && ends_in_return(statement, false)) {
    for (std::size_t i = 2; i < parts.size(); ++i)
      parts[i] = value_of_statement(std::move(parts[i]));
    return statement;
  }
  std::vector<Datum> statements;
  if (statement.starts_with("block")) {
    std::move(parts.begin() + 1, parts.end(), std::back_inserter(statements));
  } else {
    statements.push_back(std::move(statement));
  }
  return returned_by(std::move(statements), span);
}

// `if (c) return a; return b;` is (if c a b), as if there were an `else`.
void join_early_returns(std::vector<Datum>& statements) {
  constexpr std::size_t most_joined = 50;  // Each one nests the tree more deeply.
  for (std::size_t joined = 0; statements.size() > 1 && joined < most_joined; ++joined) {
    Datum& early = statements[statements.size() - 2];
    if (!early.starts_with("if") || early.items.size() > 3 ||
        !ends_in_return(early.items[2], true) || statements.back().starts_with("def"))
      return;
    early.span.end = statements.back().span.end;
    early.items.push_back(std::move(statements.back()));
    statements.pop_back();
  }
}

}  // namespace

Datum implicit_nil(Span span) { return {Datum::Kind::name, {span.end, span.end}, "nil", {}}; }

Datum make_form(const char* keyword, std::vector<Datum> parts, Span span) {
  parts.insert(parts.begin(), {Datum::Kind::name, span, keyword, {}});
  return {Datum::Kind::list, span, "", std::move(parts)};
}

Datum typed_as(std::string_view word, Datum form) {
  form.items[0].typed_as = Name(word);
  return form;
}

Datum returned_by(std::vector<Datum> statements, Span span) {
  join_early_returns(statements);
  if (!statements.empty() && ends_in_return(statements.back(), false)) {
    statements.back() = value_of_statement(std::move(statements.back()));
  } else {
    statements.push_back(implicit_nil(span));
  }
  if (statements.size() == 1) return std::move(statements[0]);
  Datum body = typed_as("fun", make_form("block", std::move(statements), span));
  body.items[0].is_made_up = true;
  return body;
}

}  // namespace funarg
