// Writes each form as it was typed. What has no core form of its own, such as a `do`, becomes calls
// of its words, which is all that the printer needs.
#include <range/v3/algorithm/any_of.hpp>

#include "rewriting/names/display.hpp"
#include "rewriting/values.hpp"
#include "runtime/constants.hpp"
#include "syntax/reader.hpp"

namespace funarg {

Term bare_word(const std::string& text, Span span) { return make_term(Use{{Name(text)}}, span); }

Term in_brackets(const Terms& parts, Span span) {
  if (parts.empty()) return bare_word("()", span);
  return make_term(Call{parts[0], {parts.begin() + 1, parts.end()}}, span);
}

Term keyword_form(Name keyword, Terms parts, Span span) {
  return make_term(Call{bare_word(keyword.text(), span), std::move(parts), false, Sugar::body},
                   {span, keyword});
}

namespace {

Term as_written(const Datum& datum, const Source& source, Span span) {
  check_stack();
  if (!datum.is_list() || !source.text(datum.span).ends_with(')'))
    return bare_word(source.on_one_line(datum.span), span);
  Terms parts;
  for (const Datum& item : datum.items) parts.push_back(as_written(item, source, span));
  return in_brackets(parts, span);
}

// For a part of the source of which the tree has kept nothing.
Term as_written(Span span, const Source& source) {
  const Source part("", std::string(source.text(span)), Notation::scheme);
  return as_written(read_data(part, part.text().size()).at(0), part, span);
}

// The expander has added it only to end the form without a value, or to set up a check.
bool is_padding(const Node& statement) {
  const Primitive* builtin = builtin_called_by(statement);
  const bool has_no_parts = builtin && statement.as<Call>()->arguments.empty();
  return statement.is_implicit() ||
         (statement.origin().is_made_up &&
          (statement.as<Literal>() || (has_no_parts && builtin->is_always_needed)));
}

// The (memv key '(…)) of a clause of a `case`, or else null.
const Call* test_of_case(const Node& term) {
  const auto* choice = term.as<If>();
  if (!choice || term.origin().keyword != Name("case") || !choice->condition->origin().is_made_up)
    return nullptr;
  return builtin_called_by(*choice->condition) ? choice->condition->as<Call>() : nullptr;
}

}  // namespace

// While it lives, a free name that is spelt like one of these variables would seem to be that.
class NamedDisplay::InScope {
 public:
  InScope(NamedDisplay& display, std::span<const Variable> variables) : draft_(display.draft_) {
    for (const Variable& variable : variables) {
      if (Store::holds(variable)) continue;
      names_.push_back(display.names_.name_of_binder(variable));
      draft_.scope[names_.back()].push_back(variable);
    }
  }
  InScope(const InScope&) = delete;
  InScope& operator=(const InScope&) = delete;
  ~InScope() {
    for (const Name name : names_) draft_.scope.find(name)->second.pop_back();
  }

 private:
  Draft& draft_;
  std::vector<Name> names_;
};

Term NamedDisplay::show(const Term& term) {
  check_stack();
  room_.count_words(1);
  if (is_hidden_code(*term)) return library_call(*term, {});
  constexpr float largest_never_elided = 8;
  if (term == part_) draft_.parts = 0;
  ++draft_.parts;
  // The printer looks inside a function, a definition and the sugar that a call may have.
  const bool stands_alone =
      term->as<If>() || (term->as<Call>() && term->as<Call>()->sugar == Sugar::none);
  if (is_line_full() && stands_alone && term->written_size() > largest_never_elided &&
      !around_part_.contains(term.get())) {
    draft_.is_elided = true;
    return word(Name("…"), term->origin());
  }
  if (const Term typed = show_derived_form(*term)) return in_place_of(*term, typed);
  return in_place_of(
      *term, visit_form(term->form(), [&](const auto& form) { return show_form(form, term); }));
}

// A copy of its own makes sure that the part is found in just that place.
Term NamedDisplay::in_place_of(const Node& node, Term shown) {
  if (&node != part_.get()) return shown;
  const Origin origin = shown->is_implicit() ? typed_statement().origin() : shown->origin();
  return draft_.shown_part = make_term(shown->form(), origin);
}

Term NamedDisplay::show_parts(const Node& term) {
  return map_children(term, [&](const Term& part) { return show(part); });
}

Variable NamedDisplay::binder(const Variable& variable) {
  const Name name = Store::holds(variable) ? names_.name_of(store_.location(variable))
                                           : names_.name_of_binder(variable);
  return {Name(script_.source.name_of(name))};
}

Term NamedDisplay::show_form(const Literal& literal, const Term& term) {
  std::size_t room = room_for_a_value();
  return show_value(value_of(*literal.value), term->origin(), room);
}

Term NamedDisplay::show_form(const Builtin& builtin, const Term& term) {
  const Value& value = value_of(*builtin.value);
  if (value.is_nil() || value.is(Value::Type::boolean))
    return show_form(Literal{builtin.value}, term);
  const Name name = free_name(builtin.name, term->origin())->as<Use>()->variable.name;
  return make_term(Builtin{name, builtin.value}, term->origin());
}

Term NamedDisplay::show_form(const Use& use, const Term& term) {
  const Variable& variable = use.variable;
  if (Store::holds(variable)) return show_location(store_.location(variable), term->origin());
  if (!variable.is_bound()) return free_name(variable.name, term->origin());
  // A macro's variable may be spelt like this one, and stand between it and its binder.
  const Name name = names_.name_of_binder(variable);
  const Variables& spelt_alike = draft_.scope[name];
  const bool is_hidden = !spelt_alike.empty() && spelt_alike.back().name != variable.name;
  return is_hidden ? free_name(name, term->origin()) : word(name, term->origin());
}

Term NamedDisplay::show_form(const Fun& fun, const Term& term) {
  const InScope in_scope(*this, fun.parameters);
  Fun shown{.parameters = {}, .body = show(fun.body), .has_rest = fun.has_rest, .sugar = fun.sugar};
  for (const Variable& parameter : fun.parameters) shown.parameters.push_back(binder(parameter));
  return make_term(std::move(shown), term->origin());
}

const Fun* NamedDisplay::loop_named_by(const Node& term) const {
  const auto* use = term.as<Use>();
  const Node* function = use ? store_.fixed_function(use->variable) : nullptr;
  const bool is_loop = function && use->variable.name.is_made_up() &&
                       !function->span().in_library() &&
                       function->as<Fun>()->name == Name("do").made_up();
  return is_loop ? function->as<Fun>() : nullptr;
}

Term NamedDisplay::show_form(const Call& call, const Term& term) {
  if (call.sugar == Sugar::unseen) return call.arguments.empty() ? term : show(call.arguments[0]);
  if (const Fun* loop = loop_named_by(*call.callee))
    return show_do(*loop, call.arguments, store_.read(call.callee->as<Use>()->variable)->span());
  const Primitive* builtin = builtin_called_by(*term);
  if (builtin && builtin->is_internal && builtin->is_always_needed) return show_check(call, term);
  // A template, or a form that we lack. It fails whatever its parts are.
  if (builtin && call.arguments.empty() && builtin->gives == Primitive::Gives::nothing &&
      !term->origin().is_made_up && !term->span().in_library() &&
      script_.source.notation() == Notation::scheme)
    return as_written(term->span(), script_.source);
  // In infix, `a != b` is (not (= a b)).
  if (builtin && call.callee->origin().keyword == Name("!=") && call.arguments.size() == 1)
    return show(call.arguments[0]);
  return show_parts(*term);
}

Term NamedDisplay::show_check(const Call& call, const Term& term) {
  const auto* typed = typed_statement().as<Call>();
  Terms parts = call.arguments;
  if (!typed || parts.empty() || term->span() != typed_statement().span() ||
      term->origin().is_made_up || derived_forms_.contains(term->span().begin))
    return show_parts(*term);
  const Node& first = *typed->arguments[0];
  // The message of a `check-error` is evaluated first, though it is typed last.
  if (parts.size() == 2 && first.as<Call>() && first.as<Call>()->sugar == Sugar::unseen)
    std::swap(parts[0], parts[1]);
  // (check-satisfied e f) has the one operand (f e). Once that is called, only its body is left.
  if (parts.size() == 1 && first.as<Call>() && first.origin().is_made_up &&
      first.span() == first.as<Call>()->callee->span()) {
    const bool is_whole = parts[0]->span() == first.span() && parts[0]->as<Call>();
    if (!is_whole) return show(parts[0]);
    const Call& applied = *parts[0]->as<Call>();
    const Call whole{call.callee, {applied.arguments[0], applied.callee}};
    return in_place_of(*parts[0], show_parts(*make_term(whole, term->origin())));
  }
  return show_parts(*make_term(Call{call.callee, std::move(parts)}, term->origin()));
}

Term NamedDisplay::show_form(const Def& def, const Term& term) {
  // The program's value waits under a name of its own while the checks run.
  if (def.variable.name.is_made_up() && term->span() == typed_statement().span())
    return show(def.value);
  return make_term(Def{binder(def.variable), show(def.value)}, term->origin());
}

Term NamedDisplay::show_form(const Block& block, const Term& term) {
  const auto* first = block.statements[0]->as<Def>();
  if (first && first->variable.name.is_made_up() && block.statements.size() == 2) {
    const Term& second = block.statements[1];
    if (block.sugar == Sugar::named_let && !term->span().in_library() &&
        first->value->as<Fun>()->name == Name("do").made_up())
      return show_do(*first->value->as<Fun>(), second->as<Call>()->arguments, term->span());
    if (test_of_case(*second)) return show_case(second, show(first->value));
    if (second->as<If>() && second->origin().keyword == Name("cond"))
      return show_arrow_clause(*first, *second);
  }
  Variables defined;
  for (const Term& statement : block.statements) {
    if (const auto* def = statement->as<Def>()) defined.push_back(def->variable);
  }
  Block shown{{}, no_level, block.sugar};
  for (const Term& statement : block.statements) {
    const bool follows_expression =
        !shown.statements.empty() && !shown.statements.back()->as<Def>();
    const bool is_last = &statement == &block.statements.back();
    if (is_padding(*statement) && Dialect::current.is_scheme() && (!is_last || follows_expression))
      continue;
    const bool is_outside = block.sugar == Sugar::let && statement->as<Def>();
    const InScope in_scope(*this, is_outside ? Variables() : defined);
    shown.statements.push_back(show(statement));
  }
  if (shown.statements.size() == 1) return shown.statements[0];
  return make_term(std::move(shown), term->origin());
}

void NamedDisplay::add_body(const Term& body, Terms& parts) {
  const Term shown = show(body);
  const auto* block = shown->as<Block>();
  if (!block || block->sugar != Sugar::body) return parts.push_back(shown);
  parts.insert(parts.end(), block->statements.begin(), block->statements.end());
}

// The function's body is (if condition result (block statement… (loop next…))).
Term NamedDisplay::show_do(const Fun& loop, const Terms& starts, Span span) {
  Terms values;
  for (const Term& start : starts) values.push_back(show(start));
  const InScope in_scope(*this, loop.parameters);
  const If& round = *loop.body->as<If>();
  const auto* block = round.otherwise->as<Block>();
  Terms statements = block ? block->statements : Terms{round.otherwise};
  const Terms nexts = statements.back()->as<Call>()->arguments;
  statements.pop_back();
  Terms bindings;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const Variable& variable = loop.parameters[i];
    Terms parts{word(names_.name_of_binder(variable), span), values[i]};
    if (nexts[i]->span() != script_.program.binders[variable.binder].span)
      parts.push_back(show(nexts[i]));
    bindings.push_back(in_brackets(parts, span));
  }
  Terms ending{show(round.condition)};
  if (!is_padding(*round.then)) add_body(round.then, ending);
  Terms parts{in_brackets(bindings, span), in_brackets(ending, span)};
  for (const Term& statement : statements) parts.push_back(show(statement));
  return keyword_form(Name("do"), std::move(parts), span);
}

Term NamedDisplay::show_case(const Term& first_clause, Term subject) {
  const Span span = first_clause->span();
  Terms parts{std::move(subject)};
  const Term* clause = &first_clause;
  for (; test_of_case(**clause); clause = &(*clause)->as<If>()->otherwise) {
    if (clause != &first_clause && (*clause)->as<If>()->sugar != Sugar::next_clause) break;
    Terms line{as_written((*clause)->as<If>()->condition->span(), script_.source)};
    add_body((*clause)->as<If>()->then, line);
    parts.push_back(in_brackets(line, span));
  }
  if (!(*clause)->is_implicit()) {
    Terms line{bare_word("else", span)};
    add_body(*clause, line);
    parts.push_back(in_brackets(line, span));
  }
  return in_place_of(*first_clause->as<If>()->condition,
                     keyword_form(Name("case"), std::move(parts), span));
}

// (cond (c => f) …) is (let ((value c)) (if value (f value) …)).
Term NamedDisplay::show_arrow_clause(const Def& value, const Node& clause) {
  const If& choice = *clause.as<If>();
  const Block arrow{{bare_word("=>", clause.span()), show(choice.then->as<Call>()->callee)},
                    no_level,
                    Sugar::body};
  return make_term(
      If{show(value.value), make_term(arrow, clause.span()), show(choice.otherwise), choice.sugar},
      clause.origin());
}

Term NamedDisplay::show_form(const If& /*choice*/, const Term& term) {
  const Call* test = test_of_case(*term);
  return test ? show_case(term, show(test->arguments[0])) : show_parts(*term);
}

// In the teaching languages the operands that it has passed stay, as in their book.
Term NamedDisplay::show_form(const Logic& logic, const Term& term) {
  Terms operands;
  const Term* rest = &term;
  for (; (*rest)->as<Logic>() && (*rest)->span() == term->span();
       rest = &(*rest)->as<Logic>()->right)
    operands.push_back(show((*rest)->as<Logic>()->left));
  const auto typed = operands_.find(term->span().begin);
  if (Dialect::current.is_htdp() && typed != operands_.end() && typed->second > operands.size()) {
    operands.insert(operands.begin(), typed->second - operands.size(),
                    show(to_term(Value::boolean(!logic.is_or), term->span())));
  }
  Term shown = show(*rest);
  // The printer would take it for more of the same operands.
  if (shown->as<Logic>() && !Dialect::current.writes_infix)
    shown = make_term(Call{word({}, term->span()), {shown}, false, Sugar::unseen}, term->origin());
  for (; !operands.empty(); operands.pop_back())
    shown = make_term(Logic{logic.is_or, operands.back(), shown}, term->origin());
  return shown;
}

Term NamedDisplay::show_form(const Set& /*set*/, const Term& term) { return show_parts(*term); }
Term NamedDisplay::show_form(const Jump& /*jump*/, const Term& term) { return show_parts(*term); }

// Its body stays a block, however short.
Term NamedDisplay::show_form(const While& loop, const Term& term) {
  Variables defined;
  for (const Term& statement : loop.body->as<Block>()->statements) {
    if (const auto* def = statement->as<Def>()) defined.push_back(def->variable);
  }
  const Term condition = show(loop.condition);
  const InScope in_scope(*this, defined);
  return make_term(While{condition, show_parts(*loop.body), loop.sugar}, term->origin());
}

Term NamedDisplay::show_form(const For& loop, const Term& term) {
  const Term list = show(loop.list);
  const InScope in_scope(*this, {&loop.variable, 1});
  if (!Dialect::current.is_scheme())
    return make_term(For{loop.collects, binder(loop.variable), list, show(loop.body)},
                     term->origin());
  const Span span = term->span();
  Terms parts{
      in_brackets({in_brackets({word(binder(loop.variable).name, span), list}, span)}, span)};
  add_body(loop.body, parts);
  return keyword_form(Name(loop.collects ? "for/list" : "for"), std::move(parts), span);
}

Term NamedDisplay::show_form(const Match& match, const Term& term) {
  Match shown{show(match.subject), match.arms, no_level, match.keyword, match.type};
  for (Arm& arm : shown.arms) {
    const InScope in_scope(*this, arm.variables);
    arm.guard = show(arm.guard);
    arm.body = show(arm.body);
    for (Variable& variable : arm.variables) variable = binder(variable);
  }
  return make_term(std::move(shown), term->origin());
}

}  // namespace funarg
