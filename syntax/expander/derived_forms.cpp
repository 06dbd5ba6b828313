// The forms that both dialects derive alike. Above each stands what it becomes.
#include "support/stack.hpp"
#include "syntax/children.hpp"
#include "syntax/expander/forms.hpp"

namespace funarg::expansion {

bool mentions(const Node& term, const Names& names, bool in_function) {
  check_stack();
  if (const auto* use = term.as<Use>()) return !in_function && names.contains(use->variable.name);
  bool found = false;
  for_each_child(term, [&](const Term& part) {
    found = found || mentions(*part, names, in_function && !term.as<Fun>());
  });
  return found;
}

bool has_part(const Node& term, const std::function<bool(const Node&)>& is_wanted) {
  check_stack();
  bool found = is_wanted(term);
  for_each_child(term, [&](const Term& part) { found = found || has_part(*part, is_wanted); });
  return found;
}

Data bindings_at(const Expander& x, const Datum& form, std::size_t index, std::size_t most_parts) {
  x.require(form.items.size() > index + 1 && form.items[index].is_list(), form,
            index == 1 ? "takes bindings and a body" : "takes a name, bindings and a body");
  for (const Datum& binding : form.items[index].items) {
    const std::size_t parts = binding.items.size();
    if (binding.is_list() && parts >= 2 && parts <= most_parts && binding.items[0].is_name())
      continue;
    throw ill_formed("a binding is a name and a value, together in brackets", binding.span,
                     "write (let ((x 1) (y 2)) …)");
  }
  return form.items[index].items;
}

std::vector<Datum> names_of(Data bindings) {
  std::vector<Datum> names;
  for (const Datum& binding : bindings) names.push_back(binding.items[0]);
  return names;
}

Terms values_of(Expander& x, Data bindings) {
  Terms values;
  for (const Datum& binding : bindings)
    values.push_back(x.expression(binding.items[1], binding.items[0].name()));
  return values;
}

// (let* ((x e) more…) body…)  =  (let ((x e)) (let* (more…) body…))
Term nested_lets(Expander& x, const Datum& form, ExpandLet let) {
  const std::function<Term(Data)> from = [&](Data bindings) {
    check_stack();
    if (bindings.empty()) return x.body(rest(form, 2), form.span);
    const auto others = [&] { return from(bindings.subspan(1)); };
    return let(x, bindings.first(1), others, form.span);
  };
  return from(bindings_at(x, form, 1));
}

// (letrec ((x e)…) body…)  =  (block (define x e)… body…)
Term letrec_form(Expander& x, const Datum& form, Name /*name*/) {
  const Data bindings = bindings_at(x, form, 1);
  Variables variables;
  for (const Datum& binding : bindings) {
    variables.push_back(x.bind(binding.items[0], Binder::Role::definition, Sugar::let));
    x.binders.back().covers_block = Dialect::current.is_scheme();
  }
  x.check_distinct(variables, "name");
  Terms definitions = values_of(x, bindings);
  for (std::size_t i = 0; i < bindings.size(); ++i)
    definitions[i] = x.typed(Def{variables[i], definitions[i]}, bindings[i].span);
  return x.typed(block_of(std::move(definitions), x.body(rest(form, 2), form.span), Sugar::letrec),
                 form.span);
}

// (when c body…)    =  (if c (block body…))
// (unless c body…)  =  (if c nil (block body…))
template <bool is_unless>
Term when_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() > 2, form, "takes a condition and a body");
  If choice{x.condition(form.items[1]), x.body(rest(form, 2), form.span), x.left_out(form.span),
            is_unless ? Sugar::unless : Sugar::when};
  if (is_unless) std::swap(choice.then, choice.otherwise);
  return x.typed(std::move(choice), form.span);
}
template Term when_form<false>(Expander&, const Datum&, Name);
template Term when_form<true>(Expander&, const Datum&, Name);

Term with_temporary(Expander& x, const char* spelling, const Datum& value, Span span,
                    const std::function<Term(const ExpandPart& use)>& body) {
  const Name name = x.fresh(spelling);
  const Term held = x.expression(value);
  const Variable variable = x.bind(name, value.span, Binder::Role::definition, Sugar::let);
  const Term definition = x.made_up(Def{variable, held}, value.span);
  return x.typed(block_of({definition}, body([&] { return x.use_of(variable); }), Sugar::let),
                 span);
}

// (cond (c body…) more…)       =  (if c (block body…) (cond more…))
// (cond (c) more…)             =  (or c (cond more…))
// (cond (c => f) more…)        =  (let ((value c)) (if value (f value) (cond more…)))
// (case key ((d…) body…) …)    =  (cond ((memv key '(d…)) body…) …)
Term clauses(Expander& x, const Datum& form, std::size_t first, const ExpandPart& key) {
  check_stack();
  const Dialect dialect = Dialect::current;
  if (first == form.items.size()) {
    if (!dialect.is_htdp() || key) return x.left_out(form.span);
    return x.made_up(x.call_of("no clause", {}, form.span, Sugar::unseen), form.span);
  }
  const Datum& clause = form.items[first];
  x.require(clause.is_list() && !clause.items.empty(), form, "takes clauses in brackets");
  if (!dialect.is_scheme() && clause.items.size() > 1 && x.is_word(clause.items[1], "=>")) {
    throw Error(ErrorKind::unsupported, "Scheme's `=>` in `cond` is not part of this language",
                clause.items[1].span, "name the condition's value with `let`");
  }
  const Datum& test = clause.items[0];
  const bool has_arrow = clause.items.size() == 3 && x.is_word(clause.items[1], "=>");
  const auto body = [&](const ExpandPart& passed) {
    if (!has_arrow || !passed) return x.body(rest(clause, 1), clause.span);
    return x.made_up(Call{x.expression(clause.items[2]), {passed()}}, clause.span);
  };
  if (x.is_word(test, "else")) {
    x.require(first + 1 == form.items.size(), form, "takes `else` only in its last clause");
    return body(key);
  }
  const bool is_first = first == (key ? 2 : 1);
  const Span span = is_first ? form.span : Span{clause.span.begin, form.span.end - 1};
  const auto node = [&](auto kind) {
    return is_first ? x.typed(std::move(kind), span) : x.made_up(std::move(kind), span);
  };
  const auto choice = [&](Term condition, const ExpandPart& passed) {
    return node(If{std::move(condition), body(passed), clauses(x, form, first + 1, key),
                   is_first ? Sugar::cond : Sugar::next_clause});
  };
  if (key) {
    x.require(test.is_list(), form, "takes the data of a clause in brackets");
    const Term data = x.made_up(Literal{x.vocabulary.constant(test)}, test.span);
    const char* search = dialect.is_htdp() ? "member?" : dialect.is_racket() ? "member" : "memv";
    return choice(x.made_up(x.call_of(search, {key(), data}, test.span), test.span), key);
  }
  if (clause.items.size() == 1)
    return node(Logic{true, x.condition(test), clauses(x, form, first + 1, key)});
  if (!has_arrow) return choice(x.condition(test), {});
  const Term block = with_temporary(x, "value", test, span,
                                    [&](const ExpandPart& use) { return choice(use(), use); });
  return node(*block->as<Block>());
}

}  // namespace funarg::expansion
