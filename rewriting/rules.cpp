// The rules. Each stands above the code that applies it; v is a value, and e any expression.
#include <stdexcept>

#include "rewriting/demand.hpp"
#include "rewriting/names/library_equations.hpp"
#include "rewriting/reducer.hpp"
#include "rewriting/values.hpp"
#include "runtime/constants.hpp"
#include "runtime/control.hpp"
#include "runtime/equality.hpp"
#include "runtime/failures.hpp"
#include "runtime/limits.hpp"
#include "runtime/run_state.hpp"
#include "support/overloaded.hpp"

namespace funarg {
namespace {

// (block e) adds nothing to e but a step.
Term without_bare_block(const Term& body) {
  const Terms& statements = body->as<Block>()->statements;
  return statements.size() == 1 && !statements[0]->is_implicit() ? statements[0] : body;
}

}  // namespace

Rule Reducer::contract() {
  if (store_.is_due_for_collection()) {
    Terms roots = context_.terms();
    const RunState& state = RunState::current();
    roots.insert(roots.end(), {focus_, to_term(state.extents, {}), to_term(state.last_raised, {})});
    store_.collect(roots);
  }
  switch (redex_) {
    case Redex::statement: return contract_statement();
    case Redex::landing: return contract_landing();
    // block:  (block e)  →  e
    case Redex::last_statement: context_.pop(); return Rule::block;
    case Redex::focus: break;
  }
  const Term redex = focus_;
  span_ = redex->span();
  const auto no_redex = []() -> Rule { throw std::logic_error("this form is never a redex"); };
  return visit_form(redex->form(), Overloaded{
                                       [&](const Literal&) { return no_redex(); },
                                       [&](const Def&) { return no_redex(); },
                                       [&](const Block&) { return no_redex(); },
                                       [&](const auto& form) { return contract(form); },
                                   });
}

// drop:   e rest          →  rest
// def:    (def x e) rest  →  rest[x := e]
// store:  (def x e) rest  →  rest, with x = e in the store
Rule Reducer::contract_statement() {
  Rule rule = Rule::drop;
  if (const auto* def = focus_->as<Def>()) {
    Substitution& rest = context_.innermost<InBlock>()->pending;
    if (will_store(*def)) {
      if (!Store::holds(def->variable) && !rest.find(def->variable))
        rest.add(def->variable, store_.allocate(def->variable));
      const Term location = rest.find(def->variable);
      store_.write(location ? location->as<Use>()->variable : def->variable,
                   as_of_this_round(with_identity(def->value)));
      rule = Rule::store;
    } else {
      rule = needs_thunk(*def->value) ? Rule::store : Rule::def;
      rest.add(def->variable, delayed(def->variable, with_identity(def->value)));
    }
  }
  // A continuation can bring a definition to the end of the program.
  const bool is_last = context_.innermost<InBlock>()->at_last();
  return becomes(is_last ? to_term(Value::no_value(), focus_->span()) : context_.next_statement(),
                 rule);
}

bool Reducer::will_store(const Def& def) const {
  const Variable& variable = def.variable;
  const auto& block = std::get<InBlock>(context_.entries().back().layer);
  if (Store::holds(variable) || block.pending.find(variable)) return true;
  if (!store_.keeps_names() || variable.name.is_made_up()) return false;
  // A `let` is substituted even so, unless it is what gives a function its name.
  const bool is_function =
      def.value->as<Fun>() || (def.value->as<Use>() && is_value(*def.value, store_));
  return variable.kind == Variable::Kind::definition || is_function;
}

Span Reducer::statement_span() const {
  const auto* program = std::get_if<InBlock>(&context_.entries().front().layer);
  return program ? program->statements()[program->index]->span() : Span{};
}

// drop:  e rest  →  rest, where e is an attempt that fails
Rule Reducer::drop_statement() {
  drop_layers_beyond(1);
  return becomes(context_.next_statement(), Rule::drop);
}

void Reducer::drop_layers_beyond(std::size_t layers) {
  for (; context_.size() > layers; context_.pop()) {
    if (const auto* thunk = context_.innermost<InStore>())
      store_.set_being_forced(thunk->variable(), false);
  }
}

// unfold:  x  →  e, where the store has x = e
Rule Reducer::contract(const Use& use) {
  Term content = store_.read(use.variable);
  if (!content) throw unbound_variable(use.variable);
  return becomes(std::move(content), Rule::unfold);
}

// unfold:  pi  →  3.14…, where names are kept
Rule Reducer::contract(const Builtin& constant) {
  return becomes(to_term(value_of(*constant.value), span_), Rule::unfold);
}

// unfold:  (f es)  →  ((fun …) es), where the store has f = (fun …)
// Where names are kept, that is a part of the call.
Rule Reducer::contract(const Call& call) {
  if (const auto* fun = call.callee->as<Fun>()) return call_function(*fun, call.arguments);
  const auto* name = call.callee->as<Use>();
  if (!name) return call_builtin(call);
  const Term function = store_.read(name->variable);
  if (!store_.keeps_names()) return becomes(make(Call{function, call.arguments}), Rule::unfold);
  if (naming_ == Naming::keep && order_ == Order::strict) {
    if (Term calls = by_equation(*function, call.arguments, store_, span_))
      return becomes(std::move(calls), Rule::call);
  }
  return call_function(*function->as<Fun>(), call.arguments);
}

// call:  ((fun (xs) body) es)  →  body[xs := es]
// A body with a `return` in it becomes ((fun () body[xs := es])), which marks where to return to.
Rule Reducer::call_function(const Fun& fun, Terms arguments) {
  if (fun.has_rest || fun.parameters.size() != arguments.size()) gather_rest(fun, arguments);
  for (Term& argument : arguments) argument = with_identity(argument);
  context_.note_call({fun.name, span_});
  if (fun.body->can_leave(Leaves::function)) context_.ensure_landing(Leaves::function, span_);
  return becomes(bind(fun.parameters, std::move(arguments)).apply(fun.body), Rule::call);
}

// A rest parameter gets the list of the further arguments, which `lazy` has yet to evaluate.
void Reducer::gather_rest(const Fun& fun, Terms& arguments) {
  if (!fun.has_rest || arguments.size() + 1 < fun.parameters.size())
    throw wrong_arity(fun, arguments.size());
  const std::span<const Term> further = std::span(arguments).subspan(fun.parameters.size() - 1);
  const Term rest = is_by_name(order_)
                        ? builtin_call("list", {further.begin(), further.end()}, span_)
                        : to_term(lazy_list(further), span_);
  arguments.resize(fun.parameters.size() - 1);
  arguments.push_back(rest);
}

// prim:  (builtin vs)  →  its result
Rule Reducer::call_builtin(const Call& call) {
  const Value callee = value(call.callee);
  if (!is_procedure(callee)) throw not_a_function(callee);
  if (!callee.is(Value::Type::primitive)) {
    Values operands{callee};
    for (const Term& argument : call.arguments) operands.push_back(value(argument));
    return hand_over(operands);
  }
  const Primitive& primitive = callee.as_primitive();
  if (order_ == Order::need && is_lazy_constructor(*call.callee)) {
    const std::span<const Term> parts = call.arguments;
    if (primitive.most == any_number) return becomes(to_term(lazy_list(parts), span_), Rule::prim);
    if (parts.size() != 2) fail_arity(primitive, parts.size());
    return becomes(to_term(lazy_list(parts.first(1), parts[1]), span_), Rule::prim);
  }
  Values arguments;
  arguments.reserve(call.arguments.size());
  for (const Term& argument : call.arguments) arguments.push_back(value(argument));
  if (Term none; order_ == Order::need && !arguments.empty())
    arguments[0] = exposed_for(primitive, arguments, store_, none);
  if (is_apply(callee)) {
    arguments.insert(arguments.begin(), callee);
    return hand_over(arguments);
  }
  const Value result = call_primitive(primitive, arguments, output_);
  if (primitive.effect == Primitive::Effect::mutates) store_.note_changed(arguments[0]);
  if (primitive.effect != Primitive::Effect::none) store_.tick();
  return becomes(to_term(result, span_), Rule::prim);
}

// eta:  (fun (xs) (e xs))  →  e, where e does not mention the xs
Rule Reducer::contract(const Fun& fun) { return becomes(fun.body->as<Call>()->callee, Rule::eta); }

// if-true:   (if v a b)  →  a
// if-false:  (if v a b)  →  b, where v is false or nil
Rule Reducer::contract(const If& choice) {
  if (value(choice.condition).is_true()) return becomes(choice.then, Rule::if_true);
  return becomes(choice.otherwise, Rule::if_false);
}

// and:  (and v e)  →  v where v is false, else e
// or:   (or v e)   →  v where v is true, else e
Rule Reducer::contract(const Logic& logic) {
  const bool decides = value(logic.left).is_true() == logic.is_or;
  return becomes(decides ? logic.left : logic.right, logic.is_or ? Rule::or_ : Rule::and_);
}

// set:  (set! x v)  →  nil, with x = v in the store
Rule Reducer::contract(const Set& set) {
  const auto* target = set.target->as<Use>();
  if (!target) throw assigned_builtin(set.target->as<Builtin>()->name).at(set.target->span());
  if (!store_.read(target->variable))
    throw unbound_variable(target->variable).at(set.target->span());
  store_.write(target->variable, with_identity(set.value));
  store_.set_being_forced(target->variable, false);
  return becomes(to_term(Value::no_value(), span_), Rule::set);
}

// while:  (while c body)  →  (if c (block body (while c body)))
// A loop with a `break` in it is wrapped in (while true (break …)), which marks where to break to.
Rule Reducer::contract(const While& loop) {
  if (loop.condition->can_leave(Leaves::loop) || loop.body->can_leave(Leaves::loop)) {
    context_.ensure_landing(Leaves::loop, span_);
  }
  const Term again = make(Block{{without_bare_block(loop.body), focus_}});
  return becomes(
      make(If{loop.condition, again, to_term(Value::no_value(), {span_.end, span_.end})}),
      Rule::while_);
}

// for:       (for (x '(v vs…)) body)       →  (block body[x := v] (for (x '(vs…)) body))
// for-list:  (for-list (x '(v vs…)) body)  →  (cons body[x := v] (for-list (x '(vs…)) body))
// for-end:   either, over nil              →  nil
Rule Reducer::contract(const For& loop) {
  const Value list = value(loop.list);
  if (!is_list(list)) throw not_a_list(loop, list);
  const Pair* pair = list.as<Pair>();
  if (!pair) return becomes(to_term(Value::empty_list(), span_), Rule::for_end);

  const bool breaks = loop.body->can_leave(Leaves::loop);
  if (breaks) context_.ensure_landing(Leaves::loop, span_);
  if (breaks && loop.collects) {
    // A `break` has to leave the earlier rounds' `cons` too, so all rounds go under one landing.
    Terms rounds;
    for (; pair; pair = pair->rest.as<Pair>()) rounds.push_back(round(loop, pair->first));
    return becomes(builtin_call("list", std::move(rounds), span_), Rule::for_list);
  }
  For others = loop;
  others.list = to_term(pair->rest, span_);
  Terms parts{round(loop, pair->first), make(std::move(others))};
  if (loop.collects) return becomes(builtin_call("cons", std::move(parts), span_), Rule::for_list);
  return becomes(make(Block{std::move(parts)}), Rule::for_);
}

// break:   (while true (break …(break v)…))  →  v
// return:  ((fun () …(return e)…))           →  e
Rule Reducer::contract(const Jump& jump) {
  context_.unwind(jump.leaves);
  return becomes(jump.value, jump.leaves == Leaves::loop ? Rule::break_ : Rule::return_);
}

// break:  (while true (break v))  →  v
// call:   ((fun () v))            →  v
Rule Reducer::contract_landing() {
  const Leaves leaves = context_.innermost<InLanding>()->leaves;
  context_.pop();
  return leaves == Leaves::loop ? Rule::break_ : Rule::call;
}

// match:        (match v (p e) arms…)         →  e[p := v], where v fits p
// match-guard:  (match v (p when g e) arms…)  →  (if g[p := v] e[p := v] (match v arms…))
// match-next:   (match v (p …) arms…)         →  (match v arms…), where v does not fit p
Rule Reducer::contract(const Match& match) {
  Value subject = value(match.subject);
  if (arms_tried_ == match.arms.size()) throw no_match(subject);
  const Arm& arm = match.arms[arms_tried_++];
  if (Term none; order_ == Order::need) subject = exposed_for(*arm.pattern, subject, store_, none);
  Values bound(arm.variables.size());
  if (!fits(*arm.pattern, subject, bound)) return Rule::match_next;

  Terms parts;
  for (const Value& part : bound) parts.push_back(to_term(part, span_));
  const Substitution substitution = bind(arm.variables, std::move(parts));
  const Term body = substitution.apply(arm.body);
  if (arm.guard->is_implicit()) return becomes(body, Rule::match);
  return becomes(make(If{substitution.apply(arm.guard), body, without_tried_arms(match)}),
                 Rule::match_guard);
}

Term Reducer::without_tried_arms(const Match& match) const {
  const auto others = std::span(match.arms).subspan(arms_tried_);
  Budget::spend_work(others.size());
  return make(
      Match{match.subject, {others.begin(), others.end()}, match.level, match.keyword, match.type});
}

void Reducer::settle() {
  if (arms_tried_ > 0) becomes(without_tried_arms(*focus_->as<Match>()), Rule::match_next);
}

Rule Reducer::becomes(Term result, Rule rule) {
  arms_tried_ = 0;
  // A `nil` that the source leaves out has to be written once it is a result.
  focus_ = result->is_implicit() ? make_term(result->form(), span_) : std::move(result);
  return rule;
}

// [variables := values], where an assigned variable moves to the store and its name stands in.
Substitution Reducer::bind(std::span<const Variable> variables, Terms values) {
  for (const Variable& variable : variables) {
    if (!store_.is_needed_for(variable)) {
      values[variable.slot] = delayed(variable, values[variable.slot]);
      continue;
    }
    const Term location = store_.allocate(variable);
    store_.write(location->as<Use>()->variable,
                 as_of_this_round(std::exchange(values[variable.slot], location)));
  }
  return Substitution(variables.empty() ? no_level : variables[0].level, std::move(values));
}

Term Reducer::round(const For& loop, const Value& item) {
  return bind({&loop.variable, 1}, {to_term(item, span_)}).apply(loop.body);
}

Value Reducer::value(const Term& term) const { return to_value(term, store_); }

}  // namespace funarg
