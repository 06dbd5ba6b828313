// Our Lisp: the core forms, and the spellings that it borrows from Scheme. Those keep our Lisp's
// meaning. Its keywords are reserved.
#include <array>

#include <fmt/format.h>
#include <range/v3/algorithm/any_of.hpp>

#include "support/text_edits.hpp"
#include "syntax/expander/forms.hpp"
#include "syntax/keywords.hpp"

namespace funarg::expansion {
namespace {

void check_name(const Datum& datum, Binder::Role /*role*/ = {}) {
  if (!datum.is_name()) throw ill_formed("a name must stand here", datum.span);
  if (const Keyword* keyword = find_keyword(datum.text)) {
    throw ill_formed(fmt::format("`{}` is a keyword, and cannot be used as a name", datum.text),
                     datum.span, fmt::format("it starts the form {}", keyword->shape));
  }
  if (is_constant_word(datum.text)) {
    throw ill_formed(
        fmt::format("`{}` is a keyword for a constant, and cannot be used as a name", datum.text),
        datum.span);
  }
}

Term variable(Expander& x, const Datum& datum) {
  if (is_constant_word(datum.text)) return x.plain(Literal{x.vocabulary.constant(datum)}, datum);
  const Name name(datum.text);
  if (datum.means_builtin) return x.plain(Builtin{name, x.vocabulary.builtin(name)}, datum);
  check_name(datum);
  return x.plain(Use{{name}}, datum);
}

// A form with a foreign head is taken for a call, which trips over its insides. Blame the head.
void reject_foreign_head(const Datum& head) {
  if (is_lacking_form(head.text)) throw lacking_form(head.text, head.span);
  const std::string lower = lower_case(head.text);
  if (!find_keyword(lower)) return;
  throw ill_formed(fmt::format("`{}` is no keyword, since names are case-sensitive", head.text),
                   head.span, fmt::format("write `{}`", lower));
}

// (expression expression*)
Term call(Expander& x, const Datum& form) {
  try {
    return x.plain(Call{x.expression(form.items[0]), x.expressions(rest(form, 1))}, form);
  } catch (const Error& error) {
    if (error.kind != ErrorKind::limit && x.is_free(form.items[0]))
      reject_foreign_head(form.items[0]);
    throw;
  }
}

// (and expression*) | (or expression*)
template <bool is_or>
Term logic_form(Expander& x, const Datum& form, Name /*name*/) {
  return logic_of(x, is_or, x.expressions(rest(form, 1)), form.span);
}

// (set! NAME expression)
Term set_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() == 3, form, "takes a name and one value");
  check_name(form.items[1]);
  return x.typed(Set{variable(x, form.items[1]), x.expression(form.items[2])}, form.span);
}

// (for (NAME expression) statement*) | (for-list (NAME expression) statement* expression)
template <bool collects>
Term for_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() > 1 && form.items[1].is_list() && form.items[1].items.size() == 2,
            form, "takes a name and a list, together in brackets");
  const Term list = x.expression(form.items[1].items[1]);
  const Variable item = x.bind(form.items[1].items[0], Binder::Role::loop_variable);
  Term body = loop_body(x, rest(form, 2), form.span, collects);
  // The round has a scope already, which will do for a single expression.
  if (const Terms& all = body->as<Block>()->statements; all.size() == 1) body = Term(all[0]);
  return x.typed(For{collects, item, list, body}, form.span);
}

// (match expression arm*), where arm = (pattern expression) | (pattern when expression expression)
Term match_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() > 1, form, "needs a value to match");
  Match match{x.expression(form.items[1]), {}};
  for (const Datum& datum : rest(form, 2)) {
    const bool is_guarded = datum.items.size() == 4 && x.is_word(datum.items[1], "when");
    if (!datum.is_list() || (datum.items.size() != 2 && !is_guarded)) {
      throw ill_formed("an arm is (pattern body) or (pattern when guard body)", datum.span,
                       "wrap several statements in `block`");
    }
    const Expander::Scope scope(x);
    Arm& arm = match.arms.emplace_back();
    add_pattern(x, datum.items[0], arm);
    arm.guard = is_guarded ? x.expression(datum.items[2])
                           : x.boolean(true, {datum.span.end, datum.span.end});
    arm.body = x.expression(datum.items.back());
  }
  return x.typed(std::move(match), form.span);
}

// The parameters are those of the list but for the first few, which are `skipped`.
Term procedure(Expander& x, const Datum& form, std::size_t skipped, Name name) {
  const Datum& parameters = form.items[1];
  if (!parameters.is_list()) {
    throw Error(ErrorKind::unsupported,
                "Scheme's rest parameters are not part of this language: a function takes a fixed "
                "number of arguments",
                parameters.span, "name each parameter in brackets, or pass a list");
  }
  const auto body = [&] { return x.body(rest(form, 2), form.span); };
  return x.typed(function_of(x, rest(parameters, skipped), body, name), form.span);
}

// (lambda (x…) s…)  =  (fun (x…) (block s…))
Term lambda_form(Expander& x, const Datum& form, Name name) {
  x.require(form.items.size() > 2, form, "takes parameters and a body");
  return procedure(x, form, 0, name);
}

// (define (f x…) s…)  =  (def f (lambda (x…) s…))
Term define_form(Expander& x, const Datum& form, Name /*name*/) {
  if (form.items.size() < 2 || form.items[1].items.empty()) return def_form(x, form, {});
  const Variable function = x.bind(form.items[1].items[0]);
  return x.typed(Def{function, procedure(x, form, 1, function.name)}, form.span);
}

// A starting value of a `let`, with the names of the variables that it binds inside.
struct Start {
  Term value;
  Names bound{};

  Start(Expander& x, const Datum& binding, Name name) {
    const std::size_t first = x.binders.size();
    value = x.expression(binding.items[1], name);
    for (const Binder& binder : std::span(x.binders).subspan(first)) bound.insert(binder.name);
  }
  [[nodiscard]] bool has_one_of(const Names& names) const {
    return mentions(*value, names) ||
           ranges::any_of(bound, [&](Name n) { return names.contains(n); });
  }
};

// Whether a starting value might see one of the names, were the bindings plain `def`s in a row. It
// sees those before it, and from inside a function it can see the others too. The answer errs on
// the safe side, just as far as in the releases, whose step numbers are promised.
bool might_see_own_names(Data bindings, const std::vector<Start>& starts) {
  const auto may_be_function = [](const Node& part) {
    const Name keyword = part.origin().keyword;
    return part.as<Fun>() || keyword == Name("let") || keyword == Name("define");
  };
  Names all;
  for (const Datum& binding : bindings) all.emplace(binding.items[0].text);
  Names earlier;
  for (std::size_t i = 0; i < starts.size(); ++i) {
    if (starts[i].has_one_of(has_part(*starts[i].value, may_be_function) ? all : earlier))
      return true;
    earlier.emplace(bindings[i].items[0].text);
  }
  return false;
}

// Adds a definition of a temporary for the binding's value, and gives a use of it.
Term set_aside(Expander& x, const Datum& binding, const Term& value, Terms& definitions) {
  const Datum& original = binding.items[0];
  const Name name = fresh_name(Name(original.text), [&](Name n) { return x.is_written(n); });
  const Variable temporary =
      x.bind(name.made_up(), original.span, Binder::Role::definition, Sugar::let);
  definitions.push_back(x.made_up(Def{temporary, value}, binding.span));
  return x.use_of(temporary);
}

Term after(const Expander& x, Terms temporaries, Block block, Span span) {
  if (temporaries.empty()) return x.typed(std::move(block), span);
  return x.typed(block_of(std::move(temporaries), x.typed(std::move(block), span)), span);
}

// (let ((x e)…) s…)  =  (block (def x e)… (block s…))
// Where a starting value might see the new names, the values go into temporaries first:
// (let ((x y) (y x)) e)  =  (block (def x_1 y) (def y_1 x) (block (def x x_1) (def y y_1) e))
Term let_over(Expander& x, Data bindings, const ExpandPart& body, Span span) {
  std::vector<Start> starts;
  for (const Datum& binding : bindings)
    starts.emplace_back(x, binding, Name(binding.items[0].text));
  const bool needs_temporaries = might_see_own_names(bindings, starts);
  Terms temporaries;
  Terms definitions;
  Variables variables;
  for (std::size_t i = 0; i < bindings.size(); ++i) {
    Term value = starts[i].value;
    if (needs_temporaries) value = set_aside(x, bindings[i], value, temporaries);
    variables.push_back(x.bind(bindings[i].items[0], Binder::Role::definition, Sugar::let));
    definitions.push_back(x.typed(Def{variables.back(), value}, bindings[i].span));
  }
  x.check_distinct(variables, "name");
  return after(x, std::move(temporaries), block_of(std::move(definitions), body()), span);
}

// (let f ((x e)…) s…)  =  (block (def f (lambda (x…) s…)) (f e…))
Term named_let(Expander& x, const Datum& form) {
  const Data bindings = bindings_at(x, form, 2);
  const Name name(form.items[1].text);
  std::vector<Start> starts;
  for (const Datum& binding : bindings) starts.emplace_back(x, binding, Name());
  const bool needs_temporaries =
      ranges::any_of(starts, [&](const Start& start) { return start.has_one_of({name}); });
  const Variable loop = x.bind(form.items[1], Binder::Role::definition, Sugar::let);
  Terms temporaries;
  Call first{variable(x, form.items[1]), {}};
  for (std::size_t i = 0; i < bindings.size(); ++i) {
    Term value = starts[i].value;
    if (const auto* fun = needs_temporaries ? value->as<Fun>() : nullptr) {
      Fun named = *fun;
      named.name = Name(bindings[i].items[0].text);
      value = make_term(std::move(named), value->origin());
    }
    first.arguments.push_back(needs_temporaries ? set_aside(x, bindings[i], value, temporaries)
                                                : value);
  }
  const auto body = [&] { return x.body(rest(form, 3), form.span); };
  const Term function = x.made_up(function_of(x, names_of(bindings), body, name), form.span);
  return after(
      x, std::move(temporaries),
      block_of({x.made_up(Def{loop, function}, form.span)}, x.made_up(std::move(first), form.span)),
      form.span);
}

Term let_form(Expander& x, const Datum& form, Name /*name*/) {
  if (form.items.size() > 1 && form.items[1].is_name()) return named_let(x, form);
  const auto body = [&] { return x.body(rest(form, 2), form.span); };
  return let_over(x, bindings_at(x, form, 1), body, form.span);
}

Term let_star_form(Expander& x, const Datum& form, Name /*name*/) {
  return nested_lets(x, form, let_over);
}

Term cond_form(Expander& x, const Datum& form, Name /*name*/) { return clauses(x, form, 1); }

constexpr auto lisp_forms = std::to_array<Syntax>({
    {"def", def_form, "(def name value)", Syntax::Kind::definition},
    {"fun", fun_form, "(fun (parameter…) body)"},
    {"block", block_form, "(block statement… expression)"},
    {"if", if_form, "(if condition then else)"},
    {"and", logic_form<false>, "(and expression…)"},
    {"or", logic_form<true>, "(or expression…)"},
    {"set!", set_form, "(set! name value)"},
    {"while", while_form, "(while condition statement…)"},
    {"for", for_form<false>, "(for (name list) statement…)"},
    {"for-list", for_form<true>, "(for-list (name list) statement… expression)"},
    {"break", jump_form<Leaves::loop>, "(break value)"},
    {"return", jump_form<Leaves::function>, "(return value)"},
    {"match", match_form, "(match value (pattern body) (pattern when guard body) …)"},
    {"quote", quote_form, "(quote datum)"},
    {"define", define_form, "(define name value) or (define (name parameter…) body…)",
     Syntax::Kind::definition},
    {"lambda", lambda_form, "(lambda (parameter…) body…)"},
    {"begin", block_form, "(begin statement… expression)"},
    {"let", let_form, "(let ((name value) …) body…)"},
    {"let*", let_star_form, "(let* ((name value) …) body…)"},
    {"letrec", letrec_form, "(letrec ((name value) …) body…)"},
    {"cond", cond_form, "(cond (condition body…) … (else body…))"},
    {"when", when_form<false>, "(when condition body…)"},
    {"unless", when_form<true>, "(unless condition body…)"},
});

}  // namespace

std::span<const Syntax> forms_of_our_lisp() { return lisp_forms; }

const Language& our_lisp() {
  static const Language language = [] {
    const auto condition = [](Expander& x, const Datum& datum) { return x.expression(datum); };
    Language lisp{by_word(lisp_forms), variable, call, sequence, condition, check_name};
    // It is also an ordinary letter, so it is not reserved: a variable may hide it.
    lisp.forms[Name("λ")] = lisp.forms.at(Name("lambda"));
    return lisp;
  }();
  return language;
}

}  // namespace funarg::expansion
