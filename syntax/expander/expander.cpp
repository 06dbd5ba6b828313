#include "syntax/expander/expander.hpp"

#include <fmt/format.h>

#include "support/stack.hpp"
#include "syntax/keywords.hpp"

namespace funarg::expansion {
namespace {

void gather_names(const Datum& datum, Names& names) {
  check_stack();
  if (datum.is_name()) names.emplace(datum.text);
  for (const Datum& item : datum.items) gather_names(item, names);
}

Error misplaced(const Syntax& syntax, const Datum& form) {
  if (syntax.kind >= Syntax::Kind::declaration) {
    return ill_formed(fmt::format("`{}` stands only at the top level of a program", syntax.word),
                      form.span);
  }
  return ill_formed("a definition has no value, and an expression must stand here", form.span,
                    Dialect::current.is_scheme()
                        ? "put it at the top level, or at the start of a body"
                        : "put it in a block, before the expression that uses it");
}

}  // namespace

Error ill_formed(std::string message, Span span, std::string hint) {
  return {ErrorKind::syntax, std::move(message), span, std::move(hint)};
}

std::unordered_map<Name, const Syntax*> by_word(std::span<const Syntax> table) {
  std::unordered_map<Name, const Syntax*> forms;
  for (const Syntax& syntax : table)
    forms[syntax.is_internal ? Name(syntax.word).made_up() : Name(syntax.word)] = &syntax;
  return forms;
}

Statements each_of(Data statements) {
  return [statements](const DatumVisitor& visit) {
    for (const Datum& statement : statements) visit(statement);
  };
}

// expression = NAME | constant | form | call
Term Expander::expression(const Datum& datum, Name name) {
  check_stack();
  if (datum.is_name()) return language.variable(*this, datum);
  if (std::optional<Datum> result = expand_once(datum)) {
    while (std::optional<Datum> next = expand_once(*result)) result = std::move(next);
    return standing_for(datum, expression(*result, name));
  }
  if (datum.kind == Datum::Kind::dotted_list) {
    throw ill_formed("a list with a dot is data, not an expression", datum.span,
                     "quote it, or use `cons`");
  }
  if (!datum.is_list()) return plain(Literal{vocabulary.constant(datum)}, datum);
  if (datum.items.empty()) {
    throw ill_formed("empty brackets `()` are a call with nothing to call", datum.span,
                     fmt::format("the empty list is {}'(), and a call without arguments is (f)",
                                 Dialect::current.is_scheme() ? "" : "nil or "));
  }
  const Syntax* syntax = syntax_of(datum);
  if (!syntax) return language.call(*this, datum);
  meanings.use(datum.items[0]);
  if (syntax->kind != Syntax::Kind::expression) throw misplaced(*syntax, datum);
  const Scope scope(*this);
  const InForm in_form(*this, datum);
  return syntax->expand(*this, datum, name);
}

// statement = definition | expression
Term Expander::statement(const Datum& datum) {
  if (!is_form(datum, Syntax::Kind::definition)) return expression(datum);
  check_stack();
  const InForm in_form(*this, datum);
  return syntax_of(datum)->expand(*this, datum, {});
}

Terms Expander::expressions(Data data) {
  Terms terms;
  terms.reserve(data.size());
  for (const Datum& datum : data) terms.push_back(expression(datum));
  return terms;
}

void Expander::require(bool holds, const Datum& form, const std::string& problem) const {
  if (holds) return;
  const Datum& head = form.items[0];
  const std::string& word =
      head.is_made_up && !head.alias.empty() ? head.typed_as.text() : head.text;
  const auto row = language.forms.find(Name(word));
  std::string_view shape = row == language.forms.end() ? "" : row->second->shape;
  if (shape.empty() && find_keyword(word)) shape = find_keyword(word)->shape;
  throw ill_formed(fmt::format("`{}` {}", word, problem), form.span,
                   shape.empty() ? "" : fmt::format("write {}", shape));
}

// In our Lisp such a word is a part of the form's grammar, so no variable hides it.
bool Expander::is_word(const Datum& datum, std::string_view word) const {
  return datum.is(word) && (is_free(datum) || !Dialect::current.is_scheme());
}

const Syntax* Expander::syntax_of(const Datum& datum) const {
  if (!datum.is_list() || datum.items.empty() || !datum.items[0].is_name()) return nullptr;
  const Datum& head = datum.items[0];
  const Name word(head.text);
  auto form = head.alias.is_made_up() ? language.forms.find(word.made_up()) : language.forms.end();
  if (form == language.forms.end()) form = language.forms.find(word);
  return form == language.forms.end() || meaning_of(head.name()) ? nullptr : form->second;
}

bool Expander::is_form(const Datum& datum, Syntax::Kind kind) const {
  const Syntax* syntax = syntax_of(datum);
  return syntax && syntax->kind == kind;
}

Variable Expander::bind(const Datum& name, Binder::Role role, Sugar sugar) {
  language.check_binder(name, role);
  return bind(name.name(), name.span, role, sugar);
}

Variable Expander::bind(Name name, Span span, Binder::Role role, Sugar sugar) {
  name = meanings.declare({name, span});
  binders.push_back({.name = name,
                     .span = span,
                     .role = role,
                     .sugar = sugar,
                     .keyword = origin(span, form_.keyword, false).keyword});
  return {name, static_cast<BinderId>(binders.size() - 1)};
}

void Expander::check_distinct(const Variables& variables, const char* what) const {
  Names seen;
  for (const Variable& variable : variables) {
    if (seen.insert(variable.name).second) continue;
    throw ill_formed(fmt::format("the {} `{}` is repeated", what, variable.name.text()),
                     binders[variable.binder].span, "give each one its own name");
  }
}

bool Expander::is_written(Name name) {
  if (written_.empty()) program_([&](const Datum& datum) { gather_names(datum, written_); });
  return written_.contains(name);
}

Name Expander::fresh(const std::string& spelling) {
  const auto is_taken = [&](Name name) { return is_written(name) || meaning_of(name.made_up()); };
  const Name plainly(spelling);
  return (is_taken(plainly) ? fresh_name(plainly, is_taken) : plainly).made_up();
}

Expander::InForm::InForm(Expander& x, const Datum& form) : x_(x), outer_(x.form_) {
  const Datum& head = form.items[0];
  x_.form_ = {form.span, head.typed_as.empty() ? Name(head.text) : head.typed_as, head.is_made_up};
}

Term Expander::use_of(const Variable& variable) const {
  return made_up(Use{{variable.name}}, binders[variable.binder].span);
}

Term Expander::boolean(bool value, Span span) const {
  const Datum constant{Datum::Kind::boolean, span, value ? "#t" : "#f", {}};
  return typed(Literal{vocabulary.constant(constant)}, span);
}

Term Expander::nothing(Span span) const {
  const Datum nil{Datum::Kind::name, span, "nil", {}};
  return made_up(
      Literal{Dialect::current.is_scheme() ? builtin("no value") : vocabulary.constant(nil)}, span);
}

Ref<const Constant> Expander::builtin(std::string_view name) const {
  const auto internal = vocabulary.builtin(Name(name).made_up());
  return internal ? internal : vocabulary.builtin(Name(name));
}

Call Expander::call_of(std::string_view name, Terms arguments, Span span, Sugar sugar) const {
  return {made_up(Builtin{Name(name), builtin(name)}, span), std::move(arguments), false, sugar};
}

Term Expander::unseen_call(std::string_view name, Term argument) const {
  const Span span = argument->span();
  return made_up(call_of(name, {std::move(argument)}, span, Sugar::unseen), span);
}

}  // namespace funarg::expansion
