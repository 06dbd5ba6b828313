#include "syntax/scheme/parser.hpp"

#include <array>
#include <utility>

#include <fmt/format.h>
#include <range/v3/algorithm/any_of.hpp>
#include <range/v3/algorithm/find.hpp>
#include <range/v3/range/conversion.hpp>
#include <range/v3/view/transform.hpp>

#include "support/stack.hpp"
#include "syntax/scheme/lacking.hpp"

namespace funarg::scheme {

std::span<const Parser::Form> Parser::forms() {
  constexpr const char* bindings = "((name value) …) body…";
  static constexpr auto all = std::to_array<Form>({
      {"lambda", &Parser::lambda_form, "(parameter…) body…"},
      {"λ", &Parser::lambda_form, "(parameter…) body…"},
      {"if", &Parser::if_form, "condition then else"},
      {"and", &Parser::logic_form, ""},
      {"or", &Parser::logic_form, ""},
      {"set!", &Parser::set_form, "name value"},
      {"begin", &Parser::begin_form, "expression…"},
      {"quote", &Parser::own_form, "datum"},
      {"quasiquote", &Parser::quasiquote_form, "datum"},
      {"let", &Parser::let_form, bindings},
      {"let*", &Parser::let_star_form, bindings},
      {"letrec", &Parser::letrec_form, bindings},
      {"letrec*", &Parser::letrec_form, bindings},
      {"local", &Parser::local_form, "(definition…) body"},
      {"cond", &Parser::cond_form, "(condition body…) … (else body…)"},
      {"case", &Parser::case_form, "value ((datum…) body…) … (else body…)"},
      {"when", &Parser::when_form, "condition body…"},
      {"unless", &Parser::when_form, "condition body…"},
      {"do", &Parser::do_form, "((name start next) …) (condition result…) statement…"},
      {"delay", &Parser::delay_form, "expression"},
      {"cons-stream", &Parser::delay_form, "first rest"},
      {"for", &Parser::for_form, "((name list)) body…"},
      {"for/list", &Parser::for_form, "((name list)) body…"},
      {"for-list", &Parser::for_form, "(name list) body…"},
      {"match", &Parser::match_form, "value (pattern body) …"},
      {"fun", &Parser::own_form, ""},
      {"block", &Parser::own_form, ""},
      {"while", &Parser::own_form, ""},
      {"break", &Parser::own_form, ""},
      {"return", &Parser::own_form, ""},
      {"def", &Parser::misplaced_form, "name value"},
      {"define", &Parser::misplaced_form, "name value) or (define (name parameter…) body…"},
      {"define-struct", &Parser::misplaced_form, "name (field…)"},
      {"struct", &Parser::misplaced_form, "name (field…)"},
      {"define-record-type", &Parser::misplaced_form,
       "name (constructor field…) predicate (field accessor) …"},
      {"unquote", &Parser::misplaced_form, ""},
      {"unquote-splicing", &Parser::misplaced_form, ""},
  });
  return all;
}

std::vector<std::string> keywords() {
  const std::span<const Parser::Form> all = Parser::forms();
  return all | ranges::views::transform(&Parser::Form::word) |
         ranges::to<std::vector<std::string>>();
}

// Names.

Parser::Scope::~Scope() {
  for (; parser_.bound_.size() > height_; parser_.bound_.pop_back())
    parser_.meanings_[parser_.bound_.back()].pop_back();
}

void Parser::hide(Name name, Ref<const Constant> operation) {
  meanings_[name].push_back(std::move(operation));
  bound_.push_back(name);
}

bool Parser::is_bound(const std::string& name) const {
  const auto found = meanings_.find(Name(name));
  return found != meanings_.end() && !found->second.empty();
}

bool Parser::is_keyword(const Datum& datum, std::string_view word) const {
  return datum.is(word) && !is_bound(datum.text);
}

bool Parser::starts_form(const Datum& datum, std::string_view word) const {
  return datum.starts_with(word) && !is_bound(datum.items[0].text);
}

Variable Parser::bind(const Datum& name, Binder::Role role, Name function) {
  if (!name.is_name() || name.text.starts_with("#:")) {
    const bool is_optional =
        role == Binder::Role::parameter && (name.is_name() || name.items.size() == 2);
    if (is_optional && Dialect::current.is_racket())
      throw lacking("optional and keyword parameters are", name.span);
    throw Error(ErrorKind::syntax, "a name must stand here", name.span);
  }
  if (role == Binder::Role::pattern_variable && is_ellipsis(name.text))
    throw lacking(fmt::format("`{}` in a pattern is", name.text), name.span);
  binders_.push_back({Name(name.text), name.span, role, function});
  hide(binders_.back().name);
  return {binders_.back().name, static_cast<BinderId>(binders_.size() - 1)};
}

Term Parser::variable(const Datum& name) {
  const Name word(name.text);
  if (is_bound(name.text)) {
    if (const auto& operation = meanings_[word].back())
      return make_term(Builtin{word, operation}, name.span);
    return make_term(Use{{word}}, name.span);
  }
  if (is_placeholder(name)) return placeholder_form(name);
  reject_if_lacking_value(name);
  // A name that the program defines only later may be a keyword until then.
  if (const auto form = ranges::find(forms(), name.text, &Form::word);
      form != forms().end() && is_standard_keyword(name.text)) {
    throw Error(ErrorKind::syntax,
                fmt::format("`{}` starts a form, and has no value by itself", name.text),
                name.span);
  }
  // The library means the builtin, even where the program goes on to assign that name.
  if (auto builtin = is_in_library_ ? vocabulary_.builtin(word) : Ref<const Constant>())
    return make_term(Builtin{word, std::move(builtin)}, name.span);
  return make_term(Use{{word}}, name.span);
}

bool Parser::is_written(Name name) {
  if (written_names_.empty()) {
    for (const Datum& datum : data_) gather_names(datum, written_names_);
  }
  return written_names_.contains(name);
}

// A name for the parser's own use, which hides none of the program's.
Datum Parser::unused_name(const char* base, Span span) {
  const auto is_taken = [&](Name name) { return is_written(name) || is_bound(name.text()); };
  const Name name = is_taken(Name(base)) ? fresh_name(Name(base), is_taken) : Name(base);
  return {Datum::Kind::name, span, name.text(), {}};
}

// Expressions.

Term Parser::expression(const Datum& datum, Name name) {
  check_stack();
  if (datum.is_name()) return variable(datum);
  if (datum.kind == Datum::Kind::dotted_list) {
    throw Error(ErrorKind::syntax, "a list with a dot is data, not an expression", datum.span,
                "quote it, or use `cons`");
  }
  if (!datum.is_list()) return make_term(Literal{vocabulary_.constant(datum)}, datum.span);
  if (datum.items.empty()) {
    throw Error(ErrorKind::syntax, "empty brackets `()` are a call with nothing to call",
                datum.span, "the empty list is '(), and a call without arguments is (f)");
  }
  const Scope scope(*this);
  const Datum& head = datum.items[0];
  if (head.is_name() && !is_bound(head.text)) {
    function_name_ = name;
    if (const auto form = ranges::find(forms(), head.text, &Form::word); form != forms().end())
      return (this->*form->parse)(datum);
    if (is_placeholder(head)) return placeholder_form(datum);
    reject_if_lacking(head);
    if (is_lacking_expression(head.text)) return builtin_call(head.text.c_str(), {}, datum.span);
    if (is_check(datum) || is_declaration(datum)) {
      throw Error(ErrorKind::syntax,
                  fmt::format("`{}` stands only at the top level of a program", head.text),
                  datum.span);
    }
  }
  Call call{expression(head), {}};
  for (const Datum& argument : rest(datum, 1)) call.arguments.push_back(expression(argument));
  return make_term(std::move(call), datum.span);
}

// What our Lisp would give as `nil` is unspecified here.
Term Parser::constant(const char* word, Span span) {
  const std::string_view name = word;
  if (name == "nil") return make_term(Literal{vocabulary_.builtin(Name("no value"))}, span);
  return expression({Datum::Kind::boolean, span, name == "true" ? "#t" : "#f", {}});
}

// The teaching languages take nothing but a boolean for a condition.
Term Parser::builtin_call(const char* name, Terms arguments, Span span, Sugar sugar) {
  const Term callee = make_term(Builtin{Name(name), vocabulary_.builtin(Name(name))}, span);
  return make_term(Call{callee, std::move(arguments), false, sugar}, span);
}

Term Parser::unseen_call(const char* name, Term argument) {
  const Span span = argument->span();
  return builtin_call(name, {std::move(argument)}, span, Sugar::unseen);
}

// (lambda (x…) body…) | (lambda (x… . rest) body…) | (lambda rest body…)
Term Parser::lambda_form(const Datum& form) {
  require(form.items.size() > 2, form, "takes parameters and a body");
  return procedure(
      form.items[1], 0, [&] { return body(rest(form, 2), form.span); }, function_name_, form.span);
}

// The parameters are those of the list but for the first few, which are `skipped`.
Term Parser::procedure(const Datum& parameters, std::size_t skipped,
                       const std::function<Term()>& parse_body, Name name, Span span,
                       Sugar stands_for) {
  const Scope scope(*this);
  Fun fun{{}, {}, name};
  fun.has_rest = !parameters.is_list();
  fun.sugar = skipped > 0 ? Sugar::header : stands_for;
  const bool is_one_name = !parameters.is_list() && parameters.kind != Datum::Kind::dotted_list;
  for (const Datum& parameter : is_one_name ? Data(&parameters, 1) : rest(parameters, skipped)) {
    fun.parameters.push_back(bind(parameter, Binder::Role::parameter, name));
    binders_.back().sugar = stands_for;
  }
  check_distinct(fun.parameters, "parameter");
  const Surroundings outer = std::exchange(inside_, {.loop = false, .function = true});
  fun.body = parse_body();
  inside_ = outer;
  return make_term(std::move(fun), span);
}

Term Parser::if_form(const Datum& form) {
  const Data parts = rest(form, 1);
  require(parts.size() == 3 || (parts.size() == 2 && !Dialect::current.is_racket()), form,
          Dialect::current.is_racket() ? "takes a condition and two branches"
                                       : "takes a condition and one or two branches");
  return make_term(If{question(parts[0]), expression(parts[1]),
                      parts.size() == 3 ? expression(parts[2]) : implicit("nil", form.span)},
                   form.span);
}

// (and a b c)  =  (and a (and b c))
Term Parser::logic_form(const Datum& form) {
  const bool is_or = form.starts_with("or");
  const auto calls_builtin = [&](const Datum& call) {
    const Datum* head = call.items.empty() ? nullptr : call.items.data();
    return head && head->is_name() && !is_bound(head->text) && head->text != "error" &&
           head->text != "apply" && vocabulary_.builtin(Name(head->text));
  };
  Terms operands;
  for (const Datum& operand : rest(form, 1)) {
    // Checking the last would take a recursion out of tail position.
    const bool is_last_call =
        &operand == &form.items.back() && operand.is_list() && !calls_builtin(operand);
    operands.push_back(is_last_call ? expression(operand) : question(operand));
  }
  if (operands.empty()) return constant(is_or ? "false" : "true", form.span);
  Term nested = operands.back();
  for (std::size_t i = operands.size() - 1; i-- > 0;)
    nested = make_term(Logic{is_or, operands[i], nested}, form.span);
  return nested;
}

Term Parser::set_form(const Datum& form) {
  require(form.items.size() == 3 && form.items[1].is_name(), form, "takes a name and one value");
  const Term target = variable(form.items[1]);
  require(target->as<Use>() || target->as<Builtin>(), form, "takes a name and one value");
  return make_term(Set{target, expression(form.items[2])}, form.span);
}

// Among statements a `begin` has been spliced already, so this one holds only expressions.
Term Parser::begin_form(const Datum& form) {
  require(form.items.size() > 1, form, "needs an expression");
  Block block;
  for (const Datum& part : rest(form, 1)) block.statements.push_back(expression(part));
  return block.statements.size() == 1 ? block.statements[0]
                                      : make_term(std::move(block), form.span);
}

Term Parser::own_form(const Datum& form) { return special_form(form, function_name_); }

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): the table holds members.
Term Parser::misplaced_form(const Datum& form) {
  if (form.items[0].text.starts_with("unquote"))
    throw Error(ErrorKind::syntax, "a comma unquotes, and stands only inside a quasiquote",
                form.span, "put spaces between the parts of a call, as in (f 1 2)");
  throw Error(ErrorKind::syntax, "a definition has no value, and an expression must stand here",
              form.span, "put it at the top level, or at the start of a body");
}

// Bodies.

// Null unless it is a definition.
const Datum* Parser::defined_name(const Datum& statement) const {
  if (!starts_form(statement, "define") && !starts_form(statement, "def")) return nullptr;
  require(statement.items.size() > 1, statement, "takes a name and a value");
  const Datum* name = &statement.items[1];
  while (!name->items.empty()) name = name->items.data();
  require(name->is_name(), statement, "takes a name and a value");
  return name;
}

Term Parser::statement(const Datum& datum) {
  check_stack();
  if (starts_form(datum, "def")) return definition(datum);
  return defined_name(datum) ? define(datum) : expression(datum);
}

Term Parser::define(const Datum& form) {
  const Variable variable = bind(*defined_name(form), Binder::Role::definition);
  binders_[variable.binder].covers_block = true;
  return make_term(Def{variable, defined_value(form, variable.name)}, form.span);
}

// (define (f x…) body…)        =  (define f (lambda (x…) body…))
// (define ((f x…) y…) body…)   =  (define (f x…) (lambda (y…) body…))
Term Parser::defined_value(const Datum& form, Name name) {
  const Datum& target = form.items[1];
  if (target.is_name()) {
    require(form.items.size() <= 3, form, "takes a name and one value");
    return form.items.size() == 3 ? expression(form.items[2], name) : constant("nil", target.span);
  }
  require(form.items.size() > 2, form, "needs a body");
  std::vector<const Datum*> headers;
  for (const Datum* header = &target; !header->is_name(); header = header->items.data())
    headers.push_back(header);
  const std::function<Term(std::size_t)> from = [&](std::size_t left) {
    check_stack();
    if (left == 0) return body(rest(form, 2), form.span);
    return procedure(
        *headers[left - 1], 1, [&] { return from(left - 1); },
        left == headers.size() ? name : Name(), form.span);
  };
  return from(headers.size());
}

void Parser::splice(Data data, std::vector<const Datum*>& statements) const {
  check_stack();
  const auto defines = [&](const Datum& part) {
    return defined_name(part) || declares_record(part) || starts_form(part, "begin");
  };
  for (const Datum& datum : data) {
    if (starts_form(datum, "begin") && ranges::any_of(rest(datum, 1), defines)) {
      splice(rest(datum, 1), statements);
    } else {
      statements.push_back(&datum);
    }
  }
}

// The definitions cover all of it. Their names stay bound until the caller's scope ends.
Terms Parser::definitions_and_statements(Data data) {
  std::vector<const Datum*> all;
  splice(data, all);
  for (const Datum* datum : all) {
    if (declares_record(*datum)) declare_record(*datum);
  }
  for (const Datum* datum : all) {
    if (const Datum* name = defined_name(*datum)) hide(Name(name->text));
  }
  Terms parsed;
  Variables defined;
  for (const Datum* datum : all) {
    if (declares_record(*datum)) continue;
    const auto* def = parsed.emplace_back(statement(*datum))->as<Def>();
    if (def && binders_[def->variable.binder].covers_block) defined.push_back(def->variable);
  }
  check_distinct(defined, "definition of");
  return parsed;
}

// The expression alone, or else a block.
Term Parser::body(Data data, Span form) {
  const Scope scope(*this);
  Terms parsed = definitions_and_statements(data);
  if (parsed.empty() || parsed.back()->as<Def>()) {
    throw Error(ErrorKind::syntax, "a body ends in an expression, and this one has none at its end",
                parsed.empty() ? form : parsed.back()->span(),
                "add the expression whose value you want");
  }
  if (parsed.size() == 1) return parsed[0];
  return make_term(Block{std::move(parsed), no_level, Sugar::body},
                   {data.front().span.begin, data.back().span.end});
}

Term Parser::library_definition(const Datum& datum) {
  is_in_library_ = true;
  const Scope scope(*this);
  Term definition = define(datum);
  binders_[definition->as<Def>()->variable.binder].covers_block = false;
  return definition;
}

void Parser::require(bool holds, const Datum& form, const char* problem) {
  if (holds) return;
  const std::string& word = form.items[0].text;
  const auto known = ranges::find(forms(), word, &Form::word);
  throw Error(ErrorKind::syntax, fmt::format("`{}` {}", word, problem), form.span,
              known == forms().end() ? "" : fmt::format("write ({} {})", word, known->shape));
}

}  // namespace funarg::scheme
