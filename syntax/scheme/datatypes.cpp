// The datatypes of EOPL and PLAI. A variant is a structure that extends its type, and `cases` and
// `type-case` are `match`.
#include <fmt/format.h>
#include <range/v3/algorithm/all_of.hpp>
#include <range/v3/algorithm/find_if.hpp>

#include "support/stack.hpp"
#include "support/text.hpp"
#include "syntax/scheme/forms.hpp"
#include "syntax/scheme/lacking.hpp"

namespace funarg::scheme {
namespace {

using namespace expansion;

// A datatype and one of its variants may be spelt alike.
Name datatype_named(const std::string& name) { return Name(name).variant(0).made_up(); }

// A constructor counts as one of the library's functions, so that no view shows its checks.
Span as_in_library(Span span) {
  constexpr std::uint32_t start = Span::library_start + (1U << 30U);
  return {start + span.begin, start + span.end};
}

Datum with_lists_in_library(Datum datum) {
  check_stack();
  if (!datum.items.empty()) datum.span = as_in_library(datum.span);
  for (Datum& item : datum.items) item = with_lists_in_library(std::move(item));
  return datum;
}

// PLAI names an accessor for each field. Only a program that sets one has to be able to.
RecordType variant_type(const Expander& x, const Datum& variant, const RecordType* parent,
                        bool has_accessors) {
  using Role = RecordType::Operation::Role;
  const std::string& name = variant.items[0].text;
  RecordType type{.name = name, .operations = {{name, Role::construct}}, .parent = parent};
  if (has_accessors) type.operations.push_back({name + "?", Role::recognise});
  for (const Datum& field : rest(variant, 1)) {
    const std::string accessor = name + "-" + field.text;
    if (has_accessors) type.operations.push_back({accessor, Role::get, type.fields.size()});
    if (has_accessors && x.known_to_be_free.contains(Name("set-" + accessor + "!")))
      type.operations.push_back({"set-" + accessor + "!", Role::set, type.fields.size()});
    type.fields.push_back(field.text);
  }
  return type;
}

// (variant (NAME*) body) | (else body)
void add_case(Expander& x, const Datum& clause, const RecordType& type, Match& match) {
  const Expander::Scope scope(x);
  const bool is_else = !type.parent;
  const auto pattern = make_counted<Pattern>();
  pattern->kind = Pattern::Kind::structure;
  pattern->record = &type;
  Arm arm{
      pattern, {}, x.boolean(true, {clause.span.end, clause.span.end}), {}, clause.items[0].span};
  for (const Datum& name : is_else ? Data() : Data(clause.items[1].items)) {
    const auto field = make_counted<Pattern>();
    pattern->parts.emplace_back(field);
    if (name.is("_") && match.keyword == Name("type-case")) continue;
    field->kind = Pattern::Kind::variable;
    field->slot = static_cast<std::uint32_t>(arm.variables.size());
    arm.variables.push_back(x.bind(name, Binder::Role::pattern_variable));
  }
  x.check_distinct(arm.variables, "field");
  arm.body = x.body(rest(clause, is_else ? 1 : 2), clause.span);
  match.arms.push_back(std::move(arm));
}

}  // namespace

// (variants TYPE PREDICATE (VARIANT FIELD*)*), where PLAI has no name for the predicate.
Term variants_form(Expander& x, const Datum& form, Name /*name*/) {
  using Role = RecordType::Operation::Role;
  const std::string& name = form.items[1].text;
  const bool is_plai = !form.items[2].is_name();
  const RecordType whole{
      name,
      {},
      {{name, Role::construct}, {is_plai ? name + "?" : form.items[2].text, Role::recognise}}};
  x.require(form.items[1].is_name(), form, "takes the name of a type first");
  Meaning type{datatype_named(name), {}, declare_type(x, whole, 1)};
  for (const Datum& variant : rest(form, 3)) {
    x.require(ranges::all_of(variant.items, &Datum::is_name), form,
              "takes names for its variants and their fields");
    const RecordType made = variant_type(x, variant, type.operation->facts().record, is_plai);
    type.variants.push_back(declare_type(x, made, 1)->facts().record);
  }
  x.meanings.declare(std::move(type));
  return {};
}

// (constructor variant (field guard)…)  =  (lambda (field…) (variant (checked (guard field)
// field)…))
Term constructor_form(Expander& x, const Datum& form, Name /*name*/) {
  const Datum& variant = form.items[1];
  const Span span = as_in_library(variant.span);
  const Name outer = std::exchange(x.library_function, Name(variant.text));
  std::vector<Datum> parameters;
  for (const Datum& field : rest(form, 2))
    parameters.push_back(x.introduced(field.items[0].text, as_in_library(field.items[0].span)));
  const auto body = [&] {
    Terms fields;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
      const Datum& guard = form.items[i + 2].items[1];
      const Datum complaint{
          Datum::Kind::string,
          span,
          fmt::format(
              "the field `{}` of `{}` must satisfy {}", parameters[i].text, variant.text,
              x.source ? "`" + shorten(x.source->on_one_line(guard.span), 40) + "`" : "its guard"),
          {}};
      const Span at = parameters[i].span;
      const Term value = x.expression(parameters[i]);
      const Term verdict = x.made_up(Call{x.expression(with_lists_in_library(guard)), {value}}, at);
      fields.push_back(
          x.made_up(x.call_of("guarded", {verdict, value, x.expression(complaint)}, at), at));
    }
    const Builtin make{Name(variant.text), constructor_named(x, variant)};
    return x.made_up(Call{x.made_up(make, span), std::move(fields)}, span);
  };
  Term function = x.made_up(function_of(x, parameters, body, Name(variant.text)), span);
  x.library_function = outer;
  return function;
}

// (cases TYPE expression clause*)
Term cases_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() > 2 && form.items[1].is_name(), form, "takes a type and a value");
  const Datum& name = form.items[1];
  const Meaning* meaning = x.meaning_of(datatype_named(name.text));
  if (!meaning && !x.lacking_module.empty())
    throw from_lacking_module(name.text, x.lacking_module).at(name.span);
  if (!meaning)
    throw ill_formed(fmt::format("no datatype is named `{}` here", name.text), name.span);
  const RecordType& whole = *meaning->operation->facts().record;
  std::vector<const RecordType*> left = meaning->variants;
  Match match{x.expression(form.items[2]), {}, no_level, Name(form.items[0].text), Name(name.text)};
  for (const Datum& clause : rest(form, 3)) {
    x.require(clause.is_list() && clause.items.size() > 1, form, "takes clauses in brackets");
    const Datum& head = clause.items[0];
    if (head.is("else")) {
      x.require(&clause == &form.items.back(), form, "takes `else` only in its last clause");
      add_case(x, clause, whole, match);
      return x.typed(std::move(match), form.span);
    }
    const auto variant =
        ranges::find_if(left, [&](const RecordType* each) { return head.is(each->name); });
    if (variant == left.end()) {
      throw ill_formed(
          fmt::format("this is no variant of `{}`, or it has a clause already", name.text),
          head.span);
    }
    if (!clause.items[1].is_list() || clause.items[1].items.size() != (*variant)->fields.size()) {
      throw ill_formed(fmt::format("`{}` has {}, and its clause names each in brackets", head.text,
                                   count_of((*variant)->fields.size(), "field")),
                       clause.items[1].span);
    }
    add_case(x, clause, **variant, match);
    left.erase(variant);
  }
  x.require(
      left.empty(), form,
      left.empty() ? "" : fmt::format("has no clause for `{}`, and no `else`", left[0]->name));
  return x.typed(std::move(match), form.span);
}

}  // namespace funarg::scheme
