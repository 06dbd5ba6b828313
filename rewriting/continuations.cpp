// The rules that take the context in hand. A context reaches as far as its statement of the
// program, and ⟨E⟩ is the continuation that holds E.
//
//   capture:  E[(call/cc f)]     →  E[(f ⟨E⟩)]
//   resume:   E[(⟨E′⟩ v)]        →  E′[v]
//   raise:    E[what fails]      →  E[(handler error)]
//   prim:     (apply f vs '(us)) →  (f vs us)
#include "rewriting/reducer.hpp"
#include "rewriting/saved_context.hpp"
#include "rewriting/values.hpp"

namespace funarg {

Rule Reducer::hand_over(const Values& given) {
  if (is_apply(given[0]) && given[0].as_primitive().control == Primitive::Control::apply)
    return becomes_call(spread_by_apply(given), Rule::prim);
  const Values operands = spread_arguments(given);
  if (as_continuation(operands[0])) return resume(operands, Rule::resume);
  if (is_apply(operands[0])) {
    Budget::spend_work(context_.size());
    store_.tick();
    const Value continuation =
        make_value<SavedContext>(operands[0].as_primitive().control, context_);
    return becomes_call(call_with(operands[1], continuation), Rule::capture);
  }
  if (!operands[0].is(Value::Type::primitive)) return becomes_call(operands, Rule::prim);
  store_.tick();
  const Value result =
      call_primitive(operands[0].as_primitive(), std::span(operands).subspan(1), output_);
  return becomes(to_term(result, span_), Rule::prim);
}

Rule Reducer::call_handler(const Values& operands) {
  demand_.reset();
  return as_continuation(operands[0]) ? resume(operands, Rule::raise)
                                      : becomes_call(operands, Rule::raise);
}

Rule Reducer::becomes_call(const Values& operands, Rule rule) {
  Call call{to_term(operands[0], span_), {}};
  for (const Value& argument : std::span(operands).subspan(1))
    call.arguments.push_back(to_term(argument, span_));
  return becomes(make_term(std::move(call), focus_->origin()), rule);
}

Rule Reducer::resume(const Values& operands, Rule rule) {
  const auto& saved = static_cast<const SavedContext&>(*as_continuation(operands[0]));
  const Term value = to_term(arrive_at(operands[0], std::span(operands).subspan(1)), span_);
  const bool only_escapes = saved.kind != Continuation::Kind::save;
  drop_layers_beyond(only_escapes ? saved.layers : 1);
  context_.end_call();
  if (!only_escapes) context_.restore(saved.context);
  for (std::size_t i = 1; !only_escapes && i < context_.size(); ++i) {
    if (const auto* thunk = std::get_if<InStore>(&context_.entries()[i].layer))
      store_.set_being_forced(thunk->variable(), true);
  }
  Budget::spend_work(only_escapes ? 0 : saved.layers);
  store_.tick();
  return becomes(value, rule);
}

Term continuation_term(const SavedContext& saved, Span span,
                       const std::function<Term(const Layer&, Term inside)>& wrap) {
  Term term = make_term(Use{{Name("□")}}, span);
  for (std::size_t i = saved.context.size(); i-- > 1;)
    term = wrap(saved.context.entries()[i].layer, term);
  return make_term(Call{make_term(Use{{Name("continuation")}}, span), {term}}, span);
}

}  // namespace funarg
