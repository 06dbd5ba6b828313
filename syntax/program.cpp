#include "syntax/program.hpp"

#include <unordered_set>
#include <utility>

#include <range/v3/algorithm/find.hpp>
#include <range/v3/algorithm/find_if.hpp>

#include "syntax/children.hpp"
#include "syntax/infix/reader.hpp"
#include "syntax/keywords.hpp"
#include "syntax/lambda/reader.hpp"
#include "syntax/parser.hpp"
#include "syntax/reader.hpp"
#include "syntax/scheme/header.hpp"
#include "syntax/scheme/parser.hpp"
#include "syntax/scope.hpp"

namespace funarg {
namespace {

// The library's definitions of those names that `program` leaves unbound.
Terms parse_library(const Program& program, const Vocabulary& vocabulary, Binders& binders) {
  if (program.unbound.empty()) return {};
  std::unordered_set<Name> wanted;
  for (const Term& use : program.unbound) wanted.insert(use->as<Use>()->variable.name);
  if (program.dialect.is_scheme()) return scheme::library_definitions(wanted, vocabulary, binders);
  const Source library("library", std::string(vocabulary.library));
  const std::vector<Datum> data = read_data(library, library.text().size(), Span::library_start);
  Parser parser(data, vocabulary, binders);
  Terms definitions;
  for (const Datum& definition : data) {
    if (wanted.contains(Name(definition.items[1].text)))
      definitions.push_back(parser.statement(definition));
  }
  return definitions;
}

// Only after scope analysis is it known that the program does not define such a name itself.
void reject_lacking_form(const Node& term) {
  const auto* call = term.as<Call>();
  const auto* head = call ? call->callee->as<Use>() : nullptr;
  if (head && !head->variable.is_bound() && is_lacking_form(head->variable.name.text())) {
    throw lacking_form(head->variable.name.text(), call->callee->span());
  }
}

// Puts a call that prints its value around each expression that is not the last.
Term showing_each(const Program& parsed, const Vocabulary& vocabulary) {
  const Name shows("show value");
  Block body = *parsed.body->as<Block>();
  for (Term& statement : std::span(body.statements).first(body.statements.size() - 1)) {
    const Span span = statement->span();
    if (statement->as<Def>() || statement->as<Set>() || statement->is_implicit() ||
        parsed.is_attempt(span))
      continue;
    const Term callee = make_term(Builtin{shows, vocabulary.builtin(shows)}, span);
    statement = make_term(Call{callee, {statement}, false, Sugar::unseen}, span);
  }
  return make_term(std::move(body), parsed.body->span());
}

// Each has left a statement that does nothing, which only a session has a use for.
Term without_declarations(const Node& program) {
  Block body = *program.as<Block>();
  const Term last = body.statements.back();
  std::erase_if(body.statements, [&](const Term& statement) {
    return statement->is_implicit() && statement != last;
  });
  return make_term(std::move(body), program.span());
}

// A program whose scope is not yet settled, with the definitions that are to go in front of it.
struct Parsed {
  Program program;
  Terms library{};
};

Parsed parse(std::span<const Datum> statements, Span whole, const Vocabulary& vocabulary,
             Dialect dialect) {
  if (dialect.is_scheme() && scheme::can_change_pairs(statements)) dialect.has_mutable_pairs = true;
  if (dialect.is_scheme() && scheme::imports_r7rs_base(statements)) dialect.has_r7rs_base = true;
  const InDialect in_dialect(dialect);
  Parsed parsed{{.dialect = dialect}};
  Program& program = parsed.program;
  if (dialect.is_scheme()) {
    parsed.library =
        scheme::Parser(statements, vocabulary, program.binders).whole_program(whole, program);
  } else {
    program.body = Parser(statements, vocabulary, program.binders).program(whole);
  }
  return parsed;
}

// S-expressions take more room than the tree does, so none outlasts this.
Parsed parse(const Source& source, const Vocabulary& vocabulary, std::size_t max_nesting,
             Dialect dialect) {
  const Span whole{0, static_cast<std::uint32_t>(source.text().size())};
  // What a statement of Scheme means depends on those after it.
  if (dialect.is_scheme())
    return parse(read_statements(source, vocabulary, max_nesting), whole, vocabulary, dialect);
  const auto read = [&](const DatumVisitor& visit) {
    if (source.notation() == Notation::infix)
      return for_each_infix_statement(source, vocabulary, max_nesting, visit);
    for_each_datum(source, max_nesting, visit);
  };
  const InDialect in_dialect(dialect);
  Parsed parsed{{.dialect = dialect}};
  try {
    parsed.program.body = Parser(read, vocabulary, parsed.program.binders).program(whole);
  } catch (const Error&) {
    read([](const Datum& /*datum*/) {});  // A missing bracket explains more than what it leads to.
    throw;
  }
  return parsed;
}

Program resolve(Parsed parsed, const Vocabulary& vocabulary) {
  auto [program, library] = std::move(parsed);
  const InDialect in_dialect(program.dialect);
  if (program.dialect.shows_each) program.body = showing_each(program, vocabulary);
  program = resolve_scope(std::move(program), vocabulary, library);
  // Only now is it known which functions of the library are wanted.
  const Terms functions = parse_library(program, vocabulary, program.binders);
  if (!functions.empty()) {
    const Terms& all = program.body->as<Block>()->statements;
    program.body =
        make_term(Block{{all.begin() + std::ssize(library), all.end()}}, program.body->span());
    library.insert(library.end(), functions.begin(), functions.end());
    program = resolve_scope(std::move(program), vocabulary, library);
  }
  if (!program.unbound.empty() && !program.dialect.is_scheme())
    for_each_subterm(*program.body, reject_lacking_form);
  return std::move(program);
}

}  // namespace

std::span<const Term> Program::own_statements() const {
  const Terms& all = body->as<Block>()->statements;
  const auto first =
      ranges::find_if(all, [](const Term& term) { return !term->span().in_library(); });
  return std::span(all).last(static_cast<std::size_t>(all.end() - first));
}

bool Program::is_attempt(Span statement) const {
  return ranges::find(attempts, statement) != attempts.end();
}

std::vector<Datum> read_statements(const Source& source, const Vocabulary& vocabulary,
                                   std::size_t max_nesting) {
  if (source.notation() == Notation::scheme)
    return scheme::top_level_statements(read_data(source, max_nesting));
  return source.notation() == Notation::infix ? read_infix(source, vocabulary, max_nesting)
                                              : read_data(source, max_nesting);
}

Program read_program(const Source& source, const Vocabulary& vocabulary, std::size_t max_nesting,
                     bool shows_each) {
  if (source.notation() == Notation::lambda) {
    const InDialect in_dialect(source.dialect());
    return resolve_scope(read_lambda_calculus(source, max_nesting), vocabulary);
  }
  Dialect dialect = scheme::dialect_of(source);
  dialect.shows_each = dialect.shows_each || shows_each;
  Program program = resolve(parse(source, vocabulary, max_nesting, dialect), vocabulary);
  if (dialect.is_scheme()) program.body = without_declarations(*program.body);
  // The teaching languages refuse such a program outright, and we know all of their names.
  if (dialect.is_htdp() && !program.unbound.empty()) {
    const Node& use = *program.unbound[0];
    throw Error(ErrorKind::unbound_variable,
                "`" + use.as<Use>()->variable.name.text() + "` is not defined", use.span());
  }
  return program;
}

Program make_program(std::span<const Datum> statements, Span whole, const Vocabulary& vocabulary,
                     Dialect dialect) {
  return resolve(parse(statements, whole, vocabulary, dialect), vocabulary);
}

}  // namespace funarg
