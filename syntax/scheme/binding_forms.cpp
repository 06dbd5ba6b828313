// Scheme's `let` and its kin, and `do`. Above each stands what it becomes; `block`, `def` and
// `while` are the core's own.
#include <range/v3/algorithm/all_of.hpp>
#include <range/v3/algorithm/any_of.hpp>

#include "syntax/scheme/forms.hpp"

namespace funarg::scheme {
namespace {

using namespace expansion;

// Whether a starting value would see one of the new names, were they plain `def`s in a row.
bool sees_own_names(const Variables& variables, const Terms& values) {
  Names all;
  for (const Variable& variable : variables) all.insert(variable.name);
  Names earlier;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if ((i > 0 && mentions(*values[i], earlier)) || mentions(*values[i], all, true)) return true;
    earlier.insert(variables[i].name);
  }
  return false;
}

// If a continuation gives a starting value again, all the variables have to be new ones.
bool may_start_twice(const Terms& values) {
  const auto calls_function = [](const Node& part) {
    const auto* builtin = part.as<Call>() ? part.as<Call>()->callee->as<Builtin>() : nullptr;
    return part.as<Call>() && (!builtin || builtin->value->facts().calls);
  };
  return Dialect::current.has_continuations && ranges::any_of(values, [&](const Term& value) {
           return has_part(*value, calls_function);
         });
}

Variables bind_names(Expander& x, Data bindings, Sugar sugar) {
  Variables variables;
  for (const Datum& binding : bindings)
    variables.push_back(x.bind(binding.items[0], Binder::Role::definition, sugar));
  x.check_distinct(variables, "name");
  return variables;
}

// A function that only stands for the current form, and goes by its keyword.
Term function_for_form(Expander& x, Variables variables, Term body, Sugar sugar, Span span) {
  Fun fun{std::move(variables), std::move(body), x.keyword().made_up()};
  fun.sugar = sugar;
  for (const Variable& variable : fun.parameters) {
    Binder& binder = x.binders[variable.binder];
    binder.role = Binder::Role::parameter;
    binder.function = fun.name;
    binder.sugar = sugar;
  }
  return x.made_up(std::move(fun), span);
}

// (let ((x e)…) body…)  =  (block (def x e)… body…)
// Where a starting value would then see one of the new names, it is ((lambda (x…) body…) e…).
Term let_of(Expander& x, Data bindings, const Variables& variables, Terms values, Term body,
            bool needs_call, Span span) {
  if (needs_call) {
    const Term function = function_for_form(x, variables, std::move(body), Sugar::let, span);
    return x.typed(Call{function, std::move(values), false, Sugar::let}, span);
  }
  if (values.empty()) return body;
  for (std::size_t i = 0; i < values.size(); ++i)
    values[i] = x.typed(Def{variables[i], values[i]}, bindings[i].span);
  return x.typed(block_of(std::move(values), std::move(body), Sugar::let), span);
}

Term let_over(Expander& x, Data bindings, const ExpandPart& expand_body, Span span) {
  Terms values = values_of(x, bindings);
  const Variables variables = bind_names(x, bindings, Sugar::let);
  const bool needs_call = sees_own_names(variables, values) || may_start_twice(values);
  // Our own `break` and `return` cannot leave through that function.
  const auto outer = std::exchange(x.inside, needs_call ? Expander::Surroundings() : x.inside);
  const Term body = expand_body();
  x.inside = outer;
  return let_of(x, bindings, variables, std::move(values), body, needs_call, span);
}

Terms starting_values(Expander& x, Data bindings) {
  Terms values;
  for (const Datum& binding : bindings) values.push_back(x.expression(binding.items[1]));
  return values;
}

// (let f ((x e)…) body…)  =  (block (define (f x…) body…) (f e…))
// Where a starting value mentions f, it is ((block (define (f x…) body…) f) e…).
Term loop_of(const Expander& x, const Variable& loop, Term function, Terms starts, Span span) {
  const Term definition = x.made_up(Def{loop, std::move(function)}, span);
  Call first{x.use_of(loop), std::move(starts)};
  if (ranges::any_of(first.arguments, [&](const Term& e) { return mentions(*e, {loop.name}); })) {
    first.callee = x.made_up(block_of({definition}, first.callee, Sugar::letrec), span);
    return x.typed(std::move(first), span);
  }
  return x.typed(block_of({definition}, x.made_up(std::move(first), span), Sugar::named_let), span);
}

// The parts of (do ((x start next)…) (condition result…) statement…), in the scope of the xs.
struct Do {
  const Datum& form;
  Variables variables;
  Term condition{};
  Term result{};  // Null if there is none.
  Terms statements{};
  Terms nexts{};  // A variable that has none is its own.

  [[nodiscard]] Data bindings() const { return form.items[1].items; }
  [[nodiscard]] const Datum& ending() const { return form.items[2]; }
  [[nodiscard]] bool has(const std::function<bool(const Node&)>& is_wanted) const {
    const auto is_in = [&](const Term& term) { return term && has_part(*term, is_wanted); };
    return is_in(condition) || is_in(result) || ranges::any_of(statements, is_in) ||
           ranges::any_of(nexts, is_in);
  }
};

// (if condition result… (block statement… (loop next…)))
Term round_with_call(const Expander& x, Do parts, const Variable& loop, Sugar sugar) {
  const Span span = parts.form.span;
  Term again = x.made_up(Call{x.use_of(loop), std::move(parts.nexts), false, sugar},
                         parts.form.items[1].span);
  if (!parts.statements.empty())
    again = x.made_up(block_of(std::move(parts.statements), again), span);
  return x.made_up(
      If{parts.condition, parts.result ? parts.result : x.nothing(parts.ending().span), again},
      span);
}

// (set! x next)…. All the next values come from the old ones, so they may have to wait in
// temporaries.
Terms assignments_of(Expander& x, const Do& parts) {
  std::vector<std::size_t> stepped;
  Names assigned;
  bool is_order_free = true;
  for (std::size_t i = 0; i < parts.nexts.size(); ++i) {
    if (parts.bindings()[i].items.size() < 3) continue;
    stepped.push_back(i);
    is_order_free = is_order_free && !mentions(*parts.nexts[i], assigned);
    assigned.insert(parts.variables[i].name);
  }
  Terms temporaries;
  Terms assignments;
  for (const std::size_t i : stepped) {
    const Datum& binding = parts.bindings()[i];
    Term next = parts.nexts[i];
    if (!is_order_free) {
      const Variable temporary =
          x.bind(x.fresh("next-" + binding.items[0].text), binding.items[0].span,
                 Binder::Role::definition, Sugar::do_loop);
      temporaries.push_back(x.made_up(Def{temporary, next}, binding.span));
      next = x.use_of(temporary);
    }
    assignments.push_back(
        x.typed(Set{x.use_of(parts.variables[i]), next, Sugar::do_loop}, binding.span));
  }
  if (is_order_free) return assignments;
  const Span span = parts.form.items[1].span;
  const Term all = x.made_up(Block{std::move(assignments), no_level, Sugar::body}, span);
  return {x.made_up(block_of(std::move(temporaries), all, Sugar::let), span)};
}

// (while (not condition) statement… (set! x next)…) result…
Term rounds_in_place(Expander& x, const Do& parts) {
  const Span span = parts.form.span;
  const Span test = parts.ending().items[0].span;
  Terms round = parts.statements;
  for (Term& assignment : assignments_of(x, parts)) round.push_back(std::move(assignment));
  if (round.empty()) round.push_back(x.made_up(*x.boolean(true, span)->as<Literal>(), span));
  const While loop{x.made_up(x.call_of("not", {parts.condition}, test), test),
                   x.made_up(Block{std::move(round)}, span), Sugar::do_loop};
  // Without variables, this is all that there is to stand for the `do`.
  const auto outermost = [&](auto kind) {
    return parts.variables.empty() ? x.typed(std::move(kind), span)
                                   : x.made_up(std::move(kind), span);
  };
  if (!parts.result) return outermost(loop);
  return outermost(block_of({x.made_up(loop, span)}, parts.result, Sugar::body));
}

}  // namespace

Term let_form(Expander& x, const Datum& form, Name /*name*/) {
  const bool is_named = form.items.size() > 1 && form.items[1].is_name();
  const Data bindings = bindings_at(x, form, is_named ? 2 : 1);
  const auto body = [&] { return x.body(rest(form, is_named ? 3 : 2), form.span); };
  if (!is_named) return let_over(x, bindings, body, form.span);
  Terms starts = starting_values(x, bindings);
  const Variable loop = x.bind(form.items[1], Binder::Role::definition, Sugar::let);
  return loop_of(x, loop, x.made_up(function_of(x, names_of(bindings), body, loop.name), form.span),
                 std::move(starts), form.span);
}

Term let_star_form(Expander& x, const Datum& form, Name /*name*/) {
  return nested_lets(x, form, let_over);
}

// (local (definition…) body)  =  (block definition… body)
Term local_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() > 2 && form.items[1].is_list(), form,
            "takes definitions in brackets, and a body");
  Terms definitions = definitions_and_statements(x, form.items[1].items);
  x.require(
      ranges::all_of(definitions, [](const Term& term) { return term->as<Def>() != nullptr; }),
      form, "takes only definitions in its brackets");
  return x.typed(block_of(std::move(definitions), x.body(rest(form, 2), form.span), Sugar::local),
                 form.span);
}

// A `do` is a named `let` that calls itself for each round. Only a function or a continuation could
// tell that each round has variables of its own, so without those it is a `let` around a `while`,
// which is quicker.
Term do_form(Expander& x, const Datum& form, Name /*name*/) {
  const Data bindings = bindings_at(x, form, 1, 3);
  const Datum& ending = form.items[2];
  x.require(ending.is_list() && !ending.items.empty(), form,
            "takes a condition and the results in brackets");
  const Name name = x.fresh("loop");
  Terms starts = starting_values(x, bindings);
  const Variable loop = x.bind(name, form.items[0].span, Binder::Role::definition, Sugar::let);
  Do parts{form, bind_names(x, bindings, Sugar::do_loop)};
  const auto outer = std::exchange(x.inside, {.loop = false, .function = true});
  parts.condition = x.condition(ending.items[0]);
  if (ending.items.size() > 1) parts.result = x.body(rest(ending, 1), ending.span);
  parts.statements = x.expressions(rest(form, 3));
  for (const Datum& binding : bindings)
    parts.nexts.push_back(x.expression(binding.items[binding.items.size() == 3 ? 2 : 0]));
  x.inside = outer;

  // A `define` counts as one, as in the releases, whose step numbers are promised.
  const auto is_function = [](const Node& part) {
    return (part.as<Fun>() && part.as<Fun>()->sugar != Sugar::let) ||
           part.origin().keyword == Name("define");
  };
  const bool must_call =
      Dialect::current.has_continuations || parts.has(is_function) ||
      ranges::any_of(starts, [&](const Term& start) { return has_part(*start, is_function); });
  const auto returns = [](const Node& part) { return part.can_leave(Leaves::function); };
  if (must_call ||
      (Dialect::current.calls_each_round && x.library_function.empty() && !parts.has(returns))) {
    const Term round = round_with_call(x, parts, loop, must_call ? Sugar::none : Sugar::do_loop);
    return loop_of(x, loop, function_for_form(x, parts.variables, round, Sugar::none, form.span),
                   std::move(starts), form.span);
  }
  const bool needs_call = sees_own_names(parts.variables, starts);
  const Term rounds = rounds_in_place(x, parts);
  if (rounds->can_leave(Leaves::function) && (needs_call || !outer.function))
    throw ill_formed("a `return` in this `do` stands outside any function", form.span);
  return let_of(x, bindings, parts.variables, std::move(starts), rounds, needs_call, form.span);
}

}  // namespace funarg::scheme
