#include "examiner/probes/term.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace funarg::examiner {
namespace {

Term read_term(const Datum& datum);

std::vector<Term> read_terms(std::span<const Datum> data) {
  std::vector<Term> terms;
  for (const Datum& datum : data) terms.push_back(read_term(datum));
  return terms;
}

Term read_term(const Datum& datum) {
  using enum Term::Kind;
  if (datum.kind == Datum::Kind::integer) return examiner::number(std::stoi(datum.text));
  if (datum.is("false")) return {falsehood};
  if (datum.is("nil")) return {nil};
  if (datum.is_name()) return examiner::variable(datum.text);

  static const std::map<std::string, Term::Kind> keywords{
      {"+", sum},       {"<", less},      {"if", choice}, {"fun", function},  {"def", define},
      {"set!", assign}, {"block", block}, {"let", let},   {"let*", let_star}, {"while", loop}};
  const std::span items(datum.items);
  const auto keyword = keywords.find(items[0].text);
  if (keyword == keywords.end()) return {.kind = call, .parts = read_terms(items)};

  Term term{keyword->second};
  if (term.is(define) || term.is(assign)) {
    term.name = items[1].text;
    term.parts = read_terms(items.subspan(2));
  } else if (term.is(block)) {
    term.body = read_terms(items.subspan(1));
  } else if (term.is(sum) || term.is(less) || term.is(choice)) {
    term.parts = read_terms(items.subspan(1));
  } else if (term.is(loop)) {
    term.parts = {read_term(items[1])};
    term.body = read_terms(items.subspan(2));
  } else {
    for (const Datum& binder : items[1].items) {
      term.names.push_back(binder.is_name() ? binder.text : binder.items[0].text);
      if (binder.is_list()) term.parts.push_back(read_term(binder.items[1]));
    }
    term.body = read_terms(items.subspan(2));
  }
  return term;
}

bool is_portable_scope(const Term& scope) {
  const std::vector<std::string> names = names_bound_by(scope);
  const auto uses_itself = [](const Term& statement) {
    return statement.is(Term::Kind::define) && !statement.defines_function() &&
           mentions(statement.parts[0], statement.name);
  };
  // A `let*` may bind a name again.
  const std::size_t repeats =
      scope.is(Term::Kind::let_star)
          ? scope.names.size() - std::set(scope.names.begin(), scope.names.end()).size()
          : 0;
  return std::set(names.begin(), names.end()).size() + repeats == names.size() &&
         std::none_of(scope.body.begin(), scope.body.end(), uses_itself);
}

}  // namespace

Term number(int value) { return {.kind = Term::Kind::number, .number = value}; }

Term variable(std::string name) { return {.kind = Term::Kind::variable, .name = std::move(name)}; }

Term function(std::vector<std::string> parameters, std::vector<Term> body) {
  return {.kind = Term::Kind::function, .names = std::move(parameters), .body = std::move(body)};
}

Term call(Term callee, std::vector<Term> arguments) {
  arguments.insert(arguments.begin(), std::move(callee));
  return {.kind = Term::Kind::call, .parts = std::move(arguments)};
}

Term define(std::string name, Term value) {
  return {.kind = Term::Kind::define, .name = std::move(name), .parts = {std::move(value)}};
}

Term assign(std::string name, Term value) {
  return {.kind = Term::Kind::assign, .name = std::move(name), .parts = {std::move(value)}};
}

Term block(std::vector<Term> body) { return {.kind = Term::Kind::block, .body = std::move(body)}; }

Term let(std::string name, Term value, std::vector<Term> body) {
  return {.kind = Term::Kind::let,
          .names = {std::move(name)},
          .parts = {std::move(value)},
          .body = std::move(body)};
}

Term read_program(std::span<const Datum> statements) { return block(read_terms(statements)); }

void for_each_term(const Term& term, const std::function<void(const Term&)>& visit) {
  visit(term);
  for (const Term& part : term.parts) for_each_term(part, visit);
  for (const Term& statement : term.body) for_each_term(statement, visit);
}

std::size_t size_of(const Term& term) {
  std::size_t size = 0;
  for_each_term(term, [&](const Term& inner) { size += 1 + inner.names.size(); });
  return size;
}

bool mentions(const Term& term, const std::string& name) {
  bool is_found = false;
  for_each_term(term, [&](const Term& inner) { is_found = is_found || inner.name == name; });
  return is_found;
}

std::vector<std::string> names_bound_by(const Term& scope) {
  std::vector<std::string> names = scope.names;
  for (const Term& statement : scope.body) {
    if (statement.is(Term::Kind::define)) names.push_back(statement.name);
  }
  return names;
}

bool is_portable(const Term& program) {
  bool is_so = true;
  for_each_term(program, [&](const Term& term) {
    if (term.body.empty()) return;
    is_so = is_so && (term.is(Term::Kind::loop) || !term.body.back().is(Term::Kind::define)) &&
            (&term == &program || is_portable_scope(term));
  });
  return is_so;
}

}  // namespace funarg::examiner
