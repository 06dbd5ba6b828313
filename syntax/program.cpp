#include "syntax/program.hpp"

#include <unordered_set>
#include <utility>

#include <fmt/format.h>
#include <range/v3/algorithm/find.hpp>
#include <range/v3/algorithm/find_if.hpp>

#include "syntax/children.hpp"
#include "syntax/infix/lox.hpp"
#include "syntax/infix/reader.hpp"
#include "syntax/keywords.hpp"
#include "syntax/lambda/reader.hpp"
#include "syntax/reader.hpp"
#include "syntax/scheme/forms.hpp"
#include "syntax/scheme/header.hpp"
#include "syntax/scheme/lacking.hpp"
#include "syntax/scheme/toplevel.hpp"
#include "syntax/scope.hpp"

namespace funarg {
namespace {

using expansion::Expander, expansion::Names;

Names unbound_in(const Program& program) {
  Names names;
  for (const Term& use : program.unbound) names.insert(use->as<Use>()->variable.name);
  return names;
}

Terms expand_library(const Names& wanted, const Vocabulary& vocabulary, Binders& binders) {
  if (wanted.empty()) return {};
  if (Dialect::current.is_scheme()) return scheme::library_definitions(wanted, vocabulary, binders);
  const Source library("library", std::string(vocabulary.library));
  const std::vector<Datum> data = read_data(library, library.text().size(), Span::library_start);
  Terms definitions;
  for (const Datum& definition : data) {
    Expander x(expansion::our_lisp(), vocabulary, binders, expansion::each_of(data));
    x.library_function = Name(definition.items[1].text);
    if (wanted.contains(x.library_function)) definitions.push_back(x.statement(definition));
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
    const Term callee =
        make_term(Builtin{shows, vocabulary.builtin(shows.made_up())}, {span, {}, true});
    statement = make_term(Call{callee, {statement}, false, Sugar::unseen}, callee->origin());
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
struct Expanded {
  Program program;
  Terms before{};
};

Expanded expand_lisp(const expansion::Statements& statements, Span whole,
                     const Vocabulary& vocabulary) {
  Program program{.dialect = Dialect::current};
  Expander x(expansion::our_lisp(), vocabulary, program.binders, statements);
  program.body = program.dialect.is_lox ? lox_program_of(x, statements, whole)
                                        : program_of(x, statements, whole);
  return {std::move(program)};
}

// A Scheme program before it is expanded.
struct SchemeText {
  std::function<std::vector<Datum>()> read;
  Span whole;
  Vocabulary vocabulary;
  const Source* source = nullptr;
  bool is_hygienic = true;
  Expansion* record = nullptr;
};

Program resolve_scheme(const SchemeText& text);

std::shared_ptr<const Macros> macros_of(const Expander& x, std::vector<Datum> statements,
                                        SchemeText text) {
  text.read = [statements = std::move(statements)] { return statements; };
  const auto source = text.source ? std::make_shared<Source>(*text.source) : nullptr;
  text.source = source.get();
  const auto again = [text, source, dialect = Dialect::current](bool is_hygienic,
                                                                Expansion* record) {
    const InDialect in_dialect(dialect);
    SchemeText changed = text;
    changed.is_hygienic = is_hygienic;
    changed.record = record;
    return resolve_scheme(changed);
  };
  const auto in_steps = [again] {
    Expansion record;
    again(true, &record);
    return record;
  };
  return std::make_shared<Macros>(
      Macros{x.meanings.captures, [again] { return again(false, nullptr); }, in_steps});
}

// Which binders hygiene has to rename shows only in the expansion, and then it starts again.
Expanded expand_scheme(const SchemeText& text, const Names& free) {
  std::vector<Datum> statements = text.read();
  if (scheme::imports(statements, "scheme/base") && !Dialect::current.is_racket())
    Dialect::current.has_r7rs_base = true;
  if (scheme::imports(statements, "plai")) Dialect::current.is_plai = true;
  for (expansion::Meanings::Renamings renamings;;) {
    Expanded expanded{{.dialect = Dialect::current}};
    Expander x(scheme::language(), text.vocabulary, expanded.program.binders,
               expansion::each_of(statements));
    x.known_to_be_free = free;
    x.source = text.source;
    x.is_hygienic = text.is_hygienic;
    x.record = text.record;
    x.meanings.renamings = renamings;
    if (text.record) *text.record = {statements};
    expanded.before = scheme::expand_program(x, statements, text.whole, expanded.program);
    if (std::exchange(renamings, x.meanings.renamings) != x.meanings.renamings) continue;
    if (text.record) text.record->marked = x.meanings.marked;
    expanded.program.derived_forms = std::move(x.derived_forms);
    if (x.has_macros) expanded.program.macros = macros_of(x, std::move(statements), text);
    return expanded;
  }
}

Program resolve(Expanded expanded, const Vocabulary& vocabulary) {
  auto [program, library] = std::move(expanded);
  if (program.dialect.shows_each) program.body = showing_each(program, vocabulary);
  program = resolve_scope(std::move(program), vocabulary, library);
  // Only now is it known which functions of the library are wanted.
  const Terms functions = expand_library(unbound_in(program), vocabulary, program.binders);
  if (program.dialect.is_htdp())
    program.body = scheme::without_needless_questions(program, vocabulary);
  if (!functions.empty() || program.dialect.is_htdp()) {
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

// The search for the next arm relies on what it has seen of the value before the guard.
void reject_guard(const Node& term) {
  const auto* match = term.as<Match>();
  for (const Arm& arm : match ? std::span(match->arms) : std::span<const Arm>()) {
    if (!arm.guard->is_implicit() && !arm.guard->origin().is_made_up)
      throw scheme::lacking("a guard, in a program that changes pairs, is", arm.guard->span());
  }
}

bool has_builtin(const Program& program, bool Constant::Facts::*fact) {
  return expansion::has_part(*program.body, [&](const Node& part) {
    return part.as<Builtin>() && part.as<Builtin>()->value->facts().*fact;
  });
}

// A continuation can finish a definition of the top level again, which then assigns.
void mark_redefinable(Program& program) {
  const auto may_capture = [](const Node& part) {
    if (const auto* builtin = part.as<Builtin>()) return builtin->value->facts().saves_continuation;
    return part.as<Use>() && part.as<Use>()->variable.kind != Variable::Kind::library;
  };
  for (const Term& statement : program.own_statements()) {
    const auto* def = statement->as<Def>();
    if (def && !def->value->as<Fun>() && !def->value->as<Use>() &&
        expansion::has_part(*def->value, may_capture))
      program.binders[def->variable.binder].assigned = true;
  }
}

// Only a program that changes pairs or structures, or that has continuations, pays for being able
// to. Whether it does shows once its names have their meanings, and then it is expanded again.
Program resolve_scheme(const SchemeText& text) {
  Program program = resolve(expand_scheme(text, {}), text.vocabulary);
  const bool changes_pairs = has_builtin(program, &Constant::Facts::changes_pairs);
  if (changes_pairs) for_each_subterm(*program.body, reject_guard);
  Dialect& dialect = Dialect::current;
  const bool gains_pairs = changes_pairs && !std::exchange(dialect.has_mutable_pairs, true);
  const bool gains_continuations = has_builtin(program, &Constant::Facts::saves_continuation) &&
                                   !std::exchange(dialect.has_continuations, true);
  if (gains_pairs || gains_continuations || !program.unbound.empty()) {
    const Names free = unbound_in(std::exchange(program, {}));
    program = resolve(expand_scheme(text, free), text.vocabulary);
  }
  program.takes_control = has_builtin(program, &Constant::Facts::takes_control);
  if (dialect.has_continuations) mark_redefinable(program);
  return program;
}

// S-expressions take more room than the tree does, so none outlasts its expansion.
Program read_in_dialect(const Source& source, const Vocabulary& vocabulary,
                        std::size_t max_nesting) {
  const Span whole{0, static_cast<std::uint32_t>(source.text().size())};
  if (Dialect::current.is_scheme()) {
    const auto read = [&] { return read_statements(source, vocabulary, max_nesting); };
    return resolve_scheme({read, whole, vocabulary, &source});
  }
  const auto read = [&](const DatumVisitor& visit) {
    if (source.notation() == Notation::infix)
      return for_each_infix_statement(source, vocabulary, max_nesting, visit);
    for_each_datum(source, max_nesting, visit);
  };
  try {
    return resolve(expand_lisp(read, whole, vocabulary), vocabulary);
  } catch (const Error&) {
    read([](const Datum& /*datum*/) {});  // A missing bracket explains more than what it leads to.
    throw;
  }
}

// What a macro's template has put in stands elsewhere than the form around it.
const Node* innermost_typed(const Node& term, Origin wanted, bool has_templates) {
  check_stack();
  if (!has_templates && !term.span().contains(wanted.span)) return nullptr;
  for (std::size_t i = 0; const Term* part = child(term.form(), i); ++i) {
    if (const Node* found = innermost_typed(**part, wanted, has_templates)) return found;
  }
  if (!term.span().contains(wanted.span)) return nullptr;
  // A binding of a `let` and a step of a `do` are typed too, but are only parts of their forms.
  const bool is_part =
      term.as<Def>() || (term.as<Set>() && term.as<Set>()->sugar == Sugar::do_loop);
  return term.origin().keyword == wanted.keyword && !term.origin().is_made_up && !is_part ? &term
                                                                                          : nullptr;
}

}  // namespace

const Node* Program::typed_form(Origin origin) const {
  return origin.span.in_library() ? nullptr : innermost_typed(*body, origin, macros != nullptr);
}

std::string Script::form_of(Origin origin) const {
  if (origin.keyword.empty()) return "the program";
  const Node* form = program.typed_form(origin);
  if (!form) return fmt::format("`{}`", origin.keyword.text());
  return fmt::format("the `{}` {}", origin.keyword.text(), source.at(form->span()));
}

// A helper is copied into each function that uses it, so a place may be in several.
std::string Script::at(Span span) const {
  std::vector<Name> functions;
  for (const Term& statement : program.body->as<Block>()->statements) {
    if (!span.in_library() || !statement->span().in_library()) break;
    if (expansion::has_part(*statement, [&](const Node& part) { return part.span() == span; }))
      functions.push_back(statement->origin().keyword);
  }
  return functions.size() == 1 ? "inside `" + functions[0].text() + "`" : source.at(span);
}

std::span<const Term> Program::own_statements() const {
  const Terms& all = body->as<Block>()->statements;
  const auto first =
      ranges::find_if(all, [](const Term& term) { return !term->span().in_library(); });
  return std::span(all).last(static_cast<std::size_t>(all.end() - first));
}

std::span<const Term> Program::statements_from(std::size_t index) const {
  if (statement_ends.empty()) return own_statements().subspan(index, 1);
  const std::size_t first = index == 0 ? 0 : statement_ends[index - 1];
  return own_statements().subspan(first, statement_ends[index] - first);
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
  const InDialect in_dialect(dialect);
  Program program = read_in_dialect(source, vocabulary, max_nesting);
  if (dialect.is_scheme()) program.body = without_declarations(*program.body);
  program.statement_ends.clear();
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
  const InDialect in_dialect(dialect);
  if (!dialect.is_scheme())
    return resolve(expand_lisp(expansion::each_of(statements), whole, vocabulary), vocabulary);
  const auto read = [&] { return std::vector(statements.begin(), statements.end()); };
  return resolve_scheme({read, whole, vocabulary});
}

Program make_program(std::span<const Datum> statements, const Source& source,
                     const Vocabulary& vocabulary, Dialect dialect) {
  const Span whole{0, static_cast<std::uint32_t>(source.text().size())};
  if (!dialect.is_scheme()) return make_program(statements, whole, vocabulary, dialect);
  const InDialect in_dialect(dialect);
  const auto read = [&] { return std::vector(statements.begin(), statements.end()); };
  return resolve_scheme({read, whole, vocabulary, &source});
}

}  // namespace funarg
