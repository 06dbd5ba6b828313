// The forms that are nodes of the tree. Above each stands its grammar.
#include <fmt/format.h>

#include "support/stack.hpp"
#include "syntax/expander/forms.hpp"
#include "syntax/keywords.hpp"

namespace funarg::expansion {
namespace {

Terms statements_of(Expander& x, Data data) {
  Terms terms;
  terms.reserve(data.size());
  for (const Datum& datum : data) terms.push_back(x.statement(datum));
  return terms;
}

void require_final_expression(const Terms& body, Span span, std::string_view what) {
  if (body.empty())
    throw ill_formed(fmt::format("{} ends in an expression, and this one is empty", what), span);
  if (body.back()->as<Def>()) {
    throw ill_formed(fmt::format("{} ends in an expression, not in a definition", what),
                     body.back()->span(), "add the expression whose value you want");
  }
}

const Datum& quoted_in(const Expander& x, const Datum& form) {
  x.require(form.items.size() == 2, form, "takes one datum");
  return form.items[1];
}

// pattern = _ | NAME | LITERAL | (quote datum) | (cons pattern pattern) | (list pattern*)
Ref<const Pattern> pattern_of(Expander& x, const Datum& datum, Variables& variables) {
  check_stack();
  const auto pattern = make_counted<Pattern>();
  const bool is_cons = datum.starts_with("cons") && datum.items.size() == 3;
  const bool is_atom = !datum.is_list() && datum.kind != Datum::Kind::dotted_list;
  if (datum.is("_")) {
    pattern->kind = Pattern::Kind::wildcard;
  } else if (datum.is_name() && !is_constant_word(datum.text)) {
    pattern->kind = Pattern::Kind::variable;
    pattern->slot = static_cast<std::uint32_t>(variables.size());
    variables.push_back(x.bind(datum, Binder::Role::pattern_variable));
  } else if (is_atom || datum.starts_with("quote")) {
    pattern->kind = Pattern::Kind::constant;
    pattern->constant = x.vocabulary.constant(datum.is_list() ? quoted_in(x, datum) : datum);
  } else if (is_cons || datum.starts_with("list")) {
    pattern->kind = is_cons ? Pattern::Kind::cons : Pattern::Kind::list;
    for (const Datum& part : rest(datum, 1))
      pattern->parts.push_back(pattern_of(x, part, variables));
  } else {
    throw ill_formed("this is not a pattern", datum.span,
                     "a pattern is a literal, quoted data, _, a name, (cons p q) or (list p…)");
  }
  return pattern;
}

}  // namespace

// program = statement* expression
Term program_of(Expander& x, const Statements& statements, Span whole) {
  Terms body;
  statements([&](const Datum& datum) { body.push_back(x.statement(datum)); });
  require_final_expression(body, {}, "a program");
  return make_term(Block{std::move(body)}, whole);
}

// (def NAME expression)
Term def_form(Expander& x, const Datum& form, Name /*name*/) {
  if (form.items.size() > 1 && !form.items[1].items.empty()) {
    const Data header = form.items[1].items;
    std::string parameters;
    for (const Datum& name : header.subspan(1))
      parameters += (parameters.empty() ? "" : " ") + name.text;
    throw ill_formed(fmt::format("`def` names one variable; a function is (def {} (fun ({}) …))",
                                 header[0].text, parameters),
                     form.items[1].span);
  }
  x.require(form.items.size() == 3, form, "takes a name and one value");
  const Variable variable = x.bind(form.items[1]);
  return x.typed(Def{variable, x.expression(form.items[2], variable.name)}, form.span);
}

// (fun (NAME*) expression)
Term fun_form(Expander& x, const Datum& form, Name name) {
  x.require(form.items.size() > 1 && form.items[1].is_list(), form,
            "takes its parameters in brackets");
  x.require(form.items.size() > 2, form, "needs a body");
  if (form.items.size() > 3) {
    throw ill_formed(fmt::format("a function has one body; wrap {} in `block`",
                                 form.items.size() == 4 ? "the two" : "them"),
                     {form.items[3].span.begin, form.items.back().span.end},
                     "write (fun (…) (block … …))");
  }
  const auto body = [&] { return x.expression(form.items[2]); };
  return x.typed(function_of(x, form.items[1].items, body, name), form.span);
}

Fun function_of(Expander& x, Data parameters, const ExpandPart& body, Name name) {
  const Expander::Scope scope(x);
  // A helper of a library function goes by the name that the user has called.
  const bool is_helper = !x.library_function.empty() && x.inside.function && !name.empty();
  Fun fun{{}, {}, is_helper ? x.library_function.made_up() : name};
  for (const Datum& parameter : parameters) {
    fun.parameters.push_back(x.bind(parameter, Binder::Role::parameter));
    x.binders.back().function = fun.name;
  }
  x.check_distinct(fun.parameters, "parameter");
  const auto outer = std::exchange(x.inside, {.loop = false, .function = true});
  fun.body = body();
  x.inside = outer;
  return fun;
}

// (block statement* expression)
Term block_form(Expander& x, const Datum& form, Name /*name*/) {
  Terms body = statements_of(x, rest(form, 1));
  require_final_expression(body, form.span, "a block, like a program,");
  return x.typed(Block{std::move(body)}, form.span);
}

Term sequence(Expander& x, Data data, Span form) {
  const Expander::Scope scope(x);
  Terms body = statements_of(x, data);
  require_final_expression(body, form, "a body, like a program,");
  if (body.size() == 1) return body[0];
  return x.made_up(Block{std::move(body)}, {data.front().span.begin, data.back().span.end});
}

Block block_of(Terms statements, Term last, Sugar sugar) {
  statements.push_back(std::move(last));
  return {std::move(statements), no_level, sugar};
}

// (if expression expression expression?)
Term if_form(Expander& x, const Datum& form, Name /*name*/) {
  const Data parts = rest(form, 1);
  const bool needs_both = Dialect::current.is_racket();
  x.require(parts.size() == 3 || (parts.size() == 2 && !needs_both), form,
            needs_both ? "takes a condition and two branches"
                       : "takes a condition and one or two branches");
  return x.typed(If{x.condition(parts[0]), x.expression(parts[1]),
                    parts.size() == 3 ? x.expression(parts[2]) : x.left_out(form.span)},
                 form.span);
}

// (and a b c)  =  (and a (and b c))
Term logic_of(const Expander& x, bool is_or, const Terms& operands, Span span) {
  if (operands.empty()) return x.boolean(!is_or, span);
  Term nested = operands.back();
  for (std::size_t i = operands.size() - 1; i-- > 0;) {
    const Logic logic{is_or, operands[i], nested};
    nested = i == 0 ? x.typed(logic, span) : x.made_up(logic, span);
  }
  return nested;
}

// (while expression statement*)
Term while_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() > 1, form, "needs a condition");
  const bool outer = std::exchange(x.inside.loop, true);
  const Term condition = x.expression(form.items[1]);
  x.inside.loop = outer;
  return x.typed(While{condition, loop_body(x, rest(form, 2), form.span, false)}, form.span);
}

Term loop_body(Expander& x, Data data, Span form, bool needs_value) {
  const bool outer = std::exchange(x.inside.loop, true);
  Terms body = statements_of(x, data);
  x.inside.loop = outer;
  if (needs_value) require_final_expression(body, form, "the body of `for-list`");
  if (body.empty() || body.back()->as<Def>()) body.push_back(x.left_out(form));
  return x.made_up(Block{std::move(body)}, form);
}

// (break expression?) | (return expression?)
template <Leaves leaves>
Term jump_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() <= 2, form, "takes at most one value");
  if (leaves == Leaves::loop && !x.inside.loop) {
    throw ill_formed(x.inside.function ? "`break` stands outside any loop of its own function"
                                       : "`break` stands outside any loop",
                     form.span);
  }
  if (leaves == Leaves::function && !x.inside.function)
    throw ill_formed("`return` stands outside any function", form.span);
  const Term value = form.items.size() == 2 ? x.expression(form.items[1]) : x.left_out(form.span);
  return x.typed(Jump{leaves, value}, form.span);
}
template Term jump_form<Leaves::loop>(Expander&, const Datum&, Name);
template Term jump_form<Leaves::function>(Expander&, const Datum&, Name);

// (quote datum)
Term quote_form(Expander& x, const Datum& form, Name /*name*/) {
  return x.typed(Literal{x.vocabulary.constant(quoted_in(x, form))}, form.span);
}

void add_pattern(Expander& x, const Datum& pattern, Arm& arm) {
  arm.pattern = pattern_of(x, pattern, arm.variables);
  arm.pattern_span = pattern.span;
  x.check_distinct(arm.variables, "pattern variable");
}

}  // namespace funarg::expansion
