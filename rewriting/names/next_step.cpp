#include "rewriting/names/next_step.hpp"

#include "rewriting/values.hpp"
#include "runtime/constants.hpp"

namespace funarg {
namespace {

bool begins_round(const Node& redex) {
  const auto* loop = redex.as<For>();
  const auto* list = loop ? loop->list->as<Literal>() : nullptr;
  return redex.as<While>() || (list && value_of(*list->value).as<Pair>());
}

void add_arguments(const Fun& fun, const Node& call, NamedDisplay& display, Terms& bindings) {
  const std::span<const Term> arguments = call.as<Call>()->arguments;
  const std::size_t plain = fun.parameters.size() - (fun.has_rest ? 1 : 0);
  if (arguments.size() < plain) return;
  for (std::size_t i = 0; i < plain; ++i)
    bindings.push_back(display.binding(fun.parameters[i], arguments[i]));
  if (!fun.has_rest) return;
  const std::span<const Term> further = arguments.subspan(plain);
  const Term list =
      builtin_call("list", {further.begin(), further.end()}, display.typed_statement().span());
  bindings.push_back(display.binding(fun.parameters.back(), list));
}

void describe_call(const Node& call, const Store& store, NamedDisplay& display, KeptNames& facts) {
  const Term& callee = call.as<Call>()->callee;
  const auto* name = callee->as<Use>();
  const Node* function = name ? store.fixed_function(name->variable) : callee.get();
  const Fun* fun = function ? function->as<Fun>() : nullptr;
  if (!fun) return;
  facts.is_in_library = display.is_hidden_code(*function);
  facts.is_landmark = !fun->is_sugar();
  facts.definition = name ? display.definition_of(name->variable) : function->span();
  if (name && !display.loop_named_by(*callee)) {
    const Term shown = display.aside(callee);
    if (shown->as<Use>()) facts.callee = shown->as<Use>()->variable.name;
  }
  if (!facts.is_in_library) add_arguments(*fun, call, display, facts.bindings);
}

}  // namespace

void describe_redex(Reducer& reducer, NamedDisplay& display, KeptNames& facts) {
  const Node& redex = *reducer.focus();
  if (const auto* def = redex.as<Def>(); def && !def->variable.name.is_made_up())
    facts.bindings.push_back(display.binding(def->variable, def->value));
  if (!reducer.redex_is_expression()) return;
  facts.is_landmark = begins_round(redex);
  if (const auto* use = redex.as<Use>()) facts.definition = display.definition_of(use->variable);
  if (redex.as<Call>()) describe_call(redex, reducer.store(), display, facts);
}

}  // namespace funarg
