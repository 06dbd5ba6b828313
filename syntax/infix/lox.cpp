#include "syntax/infix/lox.hpp"

#include <fmt/format.h>

#include "syntax/children.hpp"
#include "syntax/expander/forms.hpp"

namespace funarg::expansion {
namespace {

Error forbidden_in_lox(const std::string& what, Span span) {
  return ill_formed(what + ", which Lox does not allow", span,
                    "choose another name, or use --syntax infix for our own rule");
}

// A use inside a function is not evaluated yet, and may be of one of its parameters.
const Node* early_use(const Node& value, Name name) {
  check_stack();
  if (const auto* use = value.as<Use>()) return use->variable.name == name ? &value : nullptr;
  for (std::size_t i = 0; const Term* part = value.as<Fun>() ? nullptr : child(value.form(), i);
       ++i) {
    if (const Node* found = early_use(**part, name)) return found;
  }
  return nullptr;
}

// Parameters are in one scope with the declarations of their function's body. Where the body holds
// nothing but an inner block, that stands in its place, and ends sooner.
void check_lox_locals(const Expander& x, const Node& term) {
  const auto* fun = term.as<Fun>();
  const auto* block = fun ? fun->body->as<Block>() : term.as<Block>();
  if (!block) return;
  Names declared;
  if (fun && fun->body->span().end == term.span().end) {
    for (const Variable& parameter : fun->parameters) declared.insert(parameter.name);
  }
  for (const Term& statement : block->statements) {
    const auto* def = statement->as<Def>();
    if (!def) continue;
    const Name name = def->variable.name;
    if (!declared.insert(name).second) {
      throw forbidden_in_lox(fmt::format("`{}` is declared twice in one scope", name.text()),
                             x.binders[def->variable.binder].span);
    }
    if (const Node* use = early_use(*def->value, name)) {
      throw forbidden_in_lox(
          fmt::format("the local `{}` is used in its own declaration", name.text()), use->span());
    }
  }
}

Term lox_global(Expander& x, const Datum& declaration) {
  const Datum& target = declaration.items[1];
  if (x.is_free(target)) {
    Term first = x.statement(declaration);
    x.binders[first->as<Def>()->variable.binder].covers_block = true;
    return first;
  }
  const Expander::InForm in_form(x, declaration);
  const Name name(target.text);
  return x.typed(
      Set{x.plain(Use{{name}}, target), x.expression(declaration.items[2], name), Sugar::define},
      declaration.span);
}

}  // namespace

Term lox_program_of(Expander& x, const Statements& statements, Span whole) {
  Terms body;
  statements([&](const Datum& datum) {
    const bool declares = datum.starts_with("def") && datum.items.size() == 3;
    body.push_back(declares ? lox_global(x, datum) : x.statement(datum));
    for_each_subterm(*body.back(), [&](const Node& term) { check_lox_locals(x, term); });
  });
  return make_term(Block{std::move(body)}, whole);
}

}  // namespace funarg::expansion
