// Scheme's names, functions and bodies, and the table of its forms.
#include <array>

#include <fmt/format.h>
#include <range/v3/algorithm/any_of.hpp>

#include "support/stack.hpp"
#include "syntax/scheme/forms.hpp"
#include "syntax/scheme/lacking.hpp"
#include "syntax/scheme/toplevel.hpp"

namespace funarg::scheme {
namespace {

using namespace expansion;

void check_binder(const Datum& name, Binder::Role role) {
  if (!name.is_name() || name.text.starts_with("#:")) {
    const bool is_optional =
        role == Binder::Role::parameter && (name.is_name() || name.items.size() == 2);
    if (is_optional && Dialect::current.is_racket())
      throw lacking(
          name.is_name() ? "keyword parameters are" : "an optional parameter in this place is",
          name.span);
    throw ill_formed("a name must stand here", name.span);
  }
}

// The `...` of a template in HtDP fails if it is ever run, and so does a form that we lack.
Term failing_call(const Expander& x, std::string_view builtin, const Datum& datum) {
  return x.plain(x.call_of(builtin, {}, datum.span), datum);
}

Term variable(Expander& x, const Datum& datum) {
  const auto [meaning, is_librarys] = x.meanings.use(datum);
  const Name name = meaning ? meaning->variable : Name(datum.text);
  if (is_librarys) {
    auto builtin = x.builtin(datum.text);
    if (builtin) return x.plain(Builtin{name, std::move(builtin)}, datum);
    x.outer_uses.push_back(name.made_up());
    return x.plain(Use{{name.made_up()}}, datum);
  }
  if (!meaning || meaning->depth == 0) x.outer_uses.push_back(name);
  if (meaning && meaning->macro) {
    throw ill_formed(fmt::format("`{}` is a macro, and has no value by itself", datum.text),
                     datum.span, "to pass it on, use it inside a `lambda`");
  }
  if (meaning && meaning->operation)
    return x.plain(Builtin{name.as_written(), meaning->operation}, datum);
  if (meaning) return x.plain(Use{{name}}, datum);
  if (!x.lacking_module.empty() && x.known_to_be_free.contains(name)) {
    const auto text = [&](const std::string& words) {
      return x.made_up(Literal{x.vocabulary.constant({Datum::Kind::string, {}, words, {}})},
                       datum.span);
    };
    return x.plain(
        x.call_of("from a module", {text(datum.text), text(x.lacking_module)}, datum.span), datum);
  }
  if (is_placeholder(datum)) return failing_call(x, "...", datum);
  reject_if_lacking_value(datum);
  if (is_standard_keyword(datum.text)) {
    throw ill_formed(fmt::format("`{}` starts a form, and has no value by itself", datum.text),
                     datum.span);
  }
  // The library means the builtin, even where the program goes on to assign that name.
  auto builtin = x.library_function.empty() ? Ref<const Constant>() : x.builtin(datum.text);
  return builtin ? x.plain(Builtin{name, std::move(builtin)}, datum) : x.plain(Use{{name}}, datum);
}

// The cases of a form that are seldom met are left to one of the library's macros.
Term by_macro(Expander& x, const std::string& macro, const Datum& form, Name name = {}) {
  Datum use = form;
  use.items[0] = x.introduced(macro, form.span);
  return x.standing_for(form, x.expression(use, name));
}

Term call(Expander& x, const Datum& form) {
  const Datum& head = form.items[0];
  if (x.is_free(head)) {
    if (is_placeholder(head)) return failing_call(x, "...", form);
    reject_if_lacking(head);
    if (ranges::any_of(form.items, is_keyword_argument) &&
        library_macro(Name(head.text + " with key"), true) && form.items.end()[-2].is("#:key")) {
      const Expander::InForm in_form(x, form);
      return by_macro(x, head.text + " with key", form);
    }
    if (is_lacking_expression(head.text)) return failing_call(x, head.text, form);
  }
  return x.plain(Call{x.expression(head), x.expressions(rest(form, 1))}, form);
}

// The teaching languages take nothing but a boolean for a condition.
Term question(Expander& x, const Datum& datum) {
  const Term term = x.expression(datum);
  return Dialect::current.is_htdp() ? x.unseen_call("a boolean", term) : term;
}

// The expression alone, or else a block.
Term body(Expander& x, Data data, Span form) {
  const Expander::Scope scope(x);
  Terms terms = definitions_and_statements(x, data);
  if (terms.empty() || terms.back()->as<Def>()) {
    throw ill_formed("a body ends in an expression, and this one has none at its end",
                     terms.empty() ? form : terms.back()->span(),
                     "add the expression whose value you want");
  }
  if (terms.size() == 1) return terms[0];
  return x.made_up(Block{std::move(terms), no_level, Sugar::body},
                   {data.front().span.begin, data.back().span.end});
}

// (x…) | (x… . rest) | rest. A `header` has the name of the function before them.
Term procedure(Expander& x, const Datum& parameters, bool is_header, const ExpandPart& expand_body,
               Name name, Span span) {
  const bool is_one_name = !parameters.is_list() && parameters.kind != Datum::Kind::dotted_list;
  Fun fun = function_of(x, is_one_name ? Data(&parameters, 1) : rest(parameters, is_header ? 1 : 0),
                        expand_body, name);
  fun.has_rest = !parameters.is_list();
  fun.sugar = is_header ? Sugar::header : Sugar::none;
  return x.typed(std::move(fun), span);
}

bool has_optional(Data parameters) {
  return Dialect::current.is_racket() && ranges::any_of(parameters, &Datum::is_list) &&
         !ranges::any_of(parameters, is_keyword_argument);
}

Term lambda_form(Expander& x, const Datum& form, Name name) {
  x.require(form.items.size() > 2, form, "takes parameters and a body");
  if (has_optional(form.items[1].items)) return by_macro(x, "lambda with optional", form, name);
  const auto expand_body = [&] { return x.body(rest(form, 2), form.span); };
  return procedure(x, form.items[1], false, expand_body, name, form.span);
}

// It only stands for the form of a library macro, and goes by that keyword.
Term function_for_form_form(Expander& x, const Datum& form, Name /*name*/) {
  const Term function = lambda_form(x, form, x.keyword().made_up());
  Fun fun = *function->as<Fun>();
  fun.sugar = Sugar::let;
  for (const Variable& parameter : fun.parameters) x.binders[parameter.binder].sugar = Sugar::let;
  return make_term(std::move(fun), function->origin());
}

// Where the form stands, for a test to report: the list of its two ends and its line.
Term place_form(Expander& x, const Datum& form, Name /*name*/) {
  const bool has_line = x.source && !form.span.in_library();
  const std::size_t line =
      has_line ? x.source->shown_number(x.source->line_number(form.span.begin)) : 0;
  Datum place{Datum::Kind::list, form.span, "", {}};
  for (const std::size_t number : {std::size_t{form.span.begin}, std::size_t{form.span.end}, line})
    place.items.push_back({Datum::Kind::integer, form.span, std::to_string(number), {}});
  return x.made_up(Literal{x.vocabulary.constant(place)}, form.span);
}

Term define_form(Expander& x, const Datum& form, Name /*name*/) {
  const Variable defined = x.bind(defined_name(x, form));
  x.binders[defined.binder].covers_block = true;
  return x.typed(Def{defined, defined_value(x, form, defined.name)}, form.span);
}

// Checking the last operand would take a recursion out of tail position.
template <bool is_or>
Term logic_form(Expander& x, const Datum& form, Name /*name*/) {
  const auto may_call_function = [&](const Datum& operand) {
    if (!operand.is_list()) return false;
    const bool is_free = !operand.items.empty() && x.is_free(operand.items[0]);
    const auto callee =
        is_free ? x.vocabulary.builtin(Name(operand.items[0].text)) : Ref<const Constant>();
    return !callee || callee->facts().calls || callee->facts().never_returns;
  };
  Terms operands;
  for (const Datum& operand : rest(form, 1)) {
    const bool is_tail = &operand == &form.items.back() && may_call_function(operand);
    operands.push_back(is_tail ? x.expression(operand) : x.condition(operand));
  }
  return logic_of(x, is_or, operands, form.span);
}

Term set_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() == 3 && form.items[1].is_name(), form, "takes a name and one value");
  const Term target = variable(x, form.items[1]);
  x.require(target->as<Use>() || target->as<Builtin>(), form, "takes a name and one value");
  return x.typed(Set{target, x.expression(form.items[2])}, form.span);
}

// Among statements a `begin` has been spliced already, so this one holds only expressions.
Term begin_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() > 1, form, "needs an expression");
  Terms parts = x.expressions(rest(form, 1));
  return parts.size() == 1 ? parts[0] : x.typed(Block{std::move(parts)}, form.span);
}

Term cond_form(Expander& x, const Datum& form, Name /*name*/) { return clauses(x, form, 1); }

// (case e clause…)  =  (let ((key e)) (case key clause…))
Term case_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() > 1, form, "needs a value to look at");
  const Datum& subject = form.items[1];
  if (subject.is_name()) return clauses(x, form, 2, [&] { return variable(x, subject); });
  return with_temporary(x, "key", subject, form.span,
                        [&](const ExpandPart& key) { return clauses(x, form, 2, key); });
}

// Racket's (for ((x list)) body…) is our own (for (x list) body…). A macro does the others.
template <bool collects>
Term for_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() > 2 && form.items[1].is_list(), form,
            "takes a name, a list and a body");
  const char* in_full = collects ? "for/list in full" : "for in full";
  if (form.items[1].items.empty()) return by_macro(x, in_full, form);
  const Datum& first = form.items[1].items[0];
  const bool is_ours = first.is_name() && !is_keyword_argument(first);
  const Datum& clause = is_ours ? form.items[1] : first;
  const bool is_over_list = form.items[1].items.size() == 1 && clause.items.size() == 2 &&
                            clause.items[0].is_name() &&
                            !clause.items[1].starts_with("in-naturals");
  if (!is_ours && !is_over_list) return by_macro(x, in_full, form);
  x.require(clause.is_list() && clause.items.size() == 2, form,
            "takes a name and a list, together in brackets");
  const Term list = x.unseen_call("the items", x.expression(clause.items[1]));
  const Variable item = x.bind(clause.items[0], Binder::Role::loop_variable);
  const bool outer = std::exchange(x.inside.loop, true);
  const For loop{collects, item, list, x.body(rest(form, 2), form.span)};
  x.inside.loop = outer;
  if (collects || is_ours) return x.typed(loop, form.span);
  return x.typed(block_of({x.made_up(loop, form.span)}, x.nothing(form.span)), form.span);
}

Term stray_comma(Expander& /*x*/, const Datum& form, Name /*name*/) {
  throw ill_formed("a comma unquotes, and stands only inside a quasiquote", form.span,
                   "put spaces between the parts of a call, as in (f 1 2)");
}

constexpr auto scheme_forms = std::to_array<Syntax>({
    {"lambda", lambda_form},
    {"λ", lambda_form, "(λ (parameter…) body…)"},
    {"if", if_form},
    {"and", logic_form<false>},
    {"or", logic_form<true>},
    {"set!", set_form},
    {"begin", begin_form, "(begin expression…)"},
    {"quote", quote_form},
    {"quasiquote", quasiquote_form, "(quasiquote datum)"},
    {"let", let_form},
    {"let*", let_star_form},
    {"letrec", letrec_form},
    {"letrec*", letrec_form, "(letrec* ((name value) …) body…)"},
    {"local", local_form, "(local (definition…) body)"},
    {"cond", cond_form},
    {"case", case_form, "(case value ((datum…) body…) … (else body…))"},
    {"when", when_form<false>},
    {"unless", when_form<true>},
    {"do", do_form, "(do ((name start next) …) (condition result…) statement…)"},
    {"delay", delay_form, "(delay expression)"},
    {"cons-stream", cons_stream_form, "(cons-stream first rest)"},
    {"for", for_form<false>, "(for ((name list)) body…)"},
    {"for/list", for_form<true>, "(for/list ((name list)) body…)"},
    {"for-list", for_form<true>, "(for-list (name list) body…)"},
    {"match", match_form, "(match value (pattern body) …)"},
    {"fun", fun_form},
    {"block", block_form},
    {"while", while_form},
    {"break", jump_form<Leaves::loop>},
    {"return", jump_form<Leaves::function>},
    {"def", def_form, "", Syntax::Kind::definition},
    {"define", define_form, "", Syntax::Kind::definition},
    {"define-struct", structure_form<true>, "(define-struct name (field…))",
     Syntax::Kind::structure},
    {"struct", structure_form<false>, "(struct name (field…))", Syntax::Kind::structure},
    {"define-record-type", record_type_form,
     "(define-record-type name (constructor field…) predicate (field accessor) …)",
     Syntax::Kind::structure},
    {"define-syntax", define_syntax_form, "(define-syntax name (syntax-rules (literal…) rule…))",
     Syntax::Kind::structure},
    {"define-syntax-rule", define_syntax_rule_form, "(define-syntax-rule (name pattern…) template)",
     Syntax::Kind::structure},
    {"let-syntax", let_syntax_form<false>, "(let-syntax ((name rules) …) body…)"},
    {"letrec-syntax", let_syntax_form<true>, "(letrec-syntax ((name rules) …) body…)"},
    {"syntax-error", syntax_error_form, "(syntax-error message part…)"},
    {"cases", cases_form, "(cases type value (variant (field…) body) … (else body))"},
    {"type-case", cases_form, "(type-case type value (variant (field…) body) … (else body))"},
    {.word = "match-define",
     .expand = nullptr,
     .shape = "(match-define pattern value)",
     .rewrite = match_define},
    {.word = "struct-copy",
     .expand = nullptr,
     .shape = "(struct-copy type value (field value) …)",
     .rewrite = struct_copy},
    {.word = "variants",
     .expand = variants_form,
     .kind = Syntax::Kind::structure,
     .is_internal = true},
    {.word = "constructor", .expand = constructor_form, .is_internal = true},
    {.word = "function for form", .expand = function_for_form_form, .is_internal = true},
    {.word = "place", .expand = place_form, .is_internal = true},
    {"unquote", stray_comma},
    {"unquote-splicing", stray_comma},
});

expansion::Language language_of(bool is_htdp) {
  expansion::Language scheme{by_word(scheme_forms), variable,     call, body, question,
                             check_binder,          library_macro};
  scheme.forms.merge(by_word(top_level_forms()));
  if (!is_htdp) scheme.forms.erase(Name(":"));
  return scheme;
}

}  // namespace

const expansion::Language& language() {
  if (Dialect::current.is_htdp()) {
    static const expansion::Language htdp = language_of(true);
    return htdp;
  }
  static const expansion::Language others = language_of(false);
  return others;
}

std::vector<std::string> keywords() {
  std::vector<std::string> words = library_macro_names();
  for (const std::span<const Syntax> table :
       {std::span<const Syntax>(scheme_forms), top_level_forms()}) {
    for (const Syntax& syntax : table) {
      if (syntax.kind != Syntax::Kind::declaration && !syntax.is_internal)
        words.emplace_back(syntax.word);
    }
  }
  return words;
}

const Datum& defined_name(const Expander& x, const Datum& definition) {
  x.require(definition.items.size() > 1, definition, "takes a name and a value");
  const Datum* name = &definition.items[1];
  while (!name->items.empty()) name = name->items.data();
  x.require(name->is_name(), definition, "takes a name and a value");
  return *name;
}

// (define (f x…) body…)        =  (define f (lambda (x…) body…))
// (define ((f x…) y…) body…)   =  (define (f x…) (lambda (y…) body…))
Term defined_value(Expander& x, const Datum& form, Name name) {
  const Datum& target = form.items[1];
  if (target.is_name()) {
    x.require(form.items.size() <= 3, form, "takes a name and one value");
    return form.items.size() == 3 ? x.expression(form.items[2], name) : x.nothing(target.span);
  }
  x.require(form.items.size() > 2, form, "needs a body");
  if (target.items[0].is_name() && has_optional(rest(target, 1)))
    return by_macro(x, "define with optional", form, name);
  std::vector<const Datum*> headers;
  for (const Datum* header = &target; !header->is_name(); header = header->items.data())
    headers.push_back(header);
  const std::function<Term(std::size_t)> from = [&](std::size_t left) {
    check_stack();
    if (left == 0) return x.body(rest(form, 2), form.span);
    const auto inner = [&] { return from(left - 1); };
    return procedure(x, *headers[left - 1], true, inner, left == headers.size() ? name : Name(),
                     form.span);
  };
  return from(headers.size());
}

}  // namespace funarg::scheme
