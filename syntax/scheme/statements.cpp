// Bodies, and the top level: statements among which there may be definitions.
#include <range/v3/algorithm/any_of.hpp>

#include "support/stack.hpp"
#include "syntax/scheme/forms.hpp"
#include "syntax/scheme/lacking.hpp"

namespace funarg::scheme {

Scan::Scan(Expander& x, Data data, bool is_top_level) : x_(x), is_top_level_(is_top_level) {
  // A definition hides one of the library's macros from the statements before it too.
  for (const Datum& datum : data) {
    if (x.is_form(datum, Syntax::Kind::definition)) declare_definition(datum);
  }
  for (std::size_t index = 0; index < data.size(); ++index) {
    if (is_top_level) x.begin_statement(index);
    add(data[index], index, false);
  }
}

void Scan::declare_definition(const Datum& datum) {
  const Datum& name = defined_name(x_, datum);
  if (!is_top_level_ || !is_standard_keyword(name.text)) x_.declare(name);
}

void Scan::add(const Datum& given, std::size_t index, bool is_nested) {
  check_stack();
  const Datum* datum = &given;
  if (std::optional<Datum> result = x_.expand_once(given)) {
    while (std::optional<Datum> next = x_.expand_once(*result)) result = std::move(next);
    datum = &made_.emplace_back(std::move(*result));
  }
  const auto is_begin = [&](const Datum& part) {
    return part.starts_with("begin") && x_.syntax_of(part);
  };
  const auto may_define = [&](const Datum& part) {
    const Syntax* syntax = x_.syntax_of(part);
    if (!syntax) return !part.items.empty() && x_.is_macro(part.items[0]);
    return syntax->kind != Syntax::Kind::expression || syntax->rewrite || is_begin(part);
  };
  if (is_begin(*datum) &&
      (datum->items.size() == 1 || ranges::any_of(expansion::rest(*datum, 1), may_define))) {
    for (const Datum& part : expansion::rest(*datum, 1)) add(part, index, true);
    return;
  }
  if (x_.is_form(*datum, Syntax::Kind::structure)) {
    const Expander::InForm in_form(x_, *datum);
    x_.syntax_of(*datum)->expand(x_, *datum, {});
    if (!is_top_level_) return;
  } else if (x_.is_form(*datum, Syntax::Kind::definition) &&
             (is_nested || datum != &given || x_.is_macro(defined_name(x_, *datum)))) {
    declare_definition(*datum);
  }
  statements.push_back({datum, datum == &given ? nullptr : &given, index});
}

Term term_of(Expander& x, const Scan::Statement& statement) {
  const Term term = x.statement(*statement.datum);
  return statement.use && !term->as<Def>() ? x.standing_for(*statement.use, term) : term;
}

Terms definitions_and_statements(Expander& x, Data data) {
  const Scan scan(x, data, false);
  Terms terms;
  Variables defined;
  for (const Scan::Statement& statement : scan.statements) {
    const auto* def = terms.emplace_back(term_of(x, statement))->as<Def>();
    if (def && x.binders[def->variable.binder].covers_block) defined.push_back(def->variable);
  }
  x.check_distinct(defined, "definition of");
  return terms;
}

}  // namespace funarg::scheme
