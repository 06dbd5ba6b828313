#include "rewriting/rewriter.hpp"

#include <optional>
#include <unordered_set>
#include <utility>

#include <fmt/format.h>

#include "rewriting/loop_detector.hpp"
#include "rewriting/traces/plug.hpp"
#include "rewriting/traces/tracer.hpp"
#include "rewriting/values.hpp"
#include "runtime/constants.hpp"
#include "runtime/control.hpp"
#include "runtime/failures.hpp"
#include "runtime/run_state.hpp"
#include "runtime/value_text.hpp"
#include "syntax/children.hpp"
#include "syntax/printing/printer.hpp"

namespace funarg {
namespace {

// By name, an argument n calls deep can be a term of n parts, evaluated anew at each use. Time then
// grows with the square of the depth, so such a recursion has to be stopped sooner than usual.
void check_depth_by_name(std::size_t depth, std::size_t steps) {
  constexpr std::size_t max_depth_if_slow = 3'000;
  constexpr std::size_t usual_steps_for_each_call = 200;
  if (depth > max_depth_if_slow && steps > usual_steps_for_each_call * depth)
    Budget::too_deep(max_depth_if_slow);
}

Rule contract_or_drop(Reducer& reducer, const Program& program, std::optional<Tracer>& tracer) {
  try {
    return reducer.contract();
  } catch (Error& error) {
    error = as_typed(std::move(error), *reducer.focus());
    if (const std::optional<Values> handler = call_for_error(error, reducer.focus()->span()))
      return reducer.call_handler(*handler);
    const Span statement = reducer.statement_span();
    if (!program.is_attempt(statement) || !RunState::current().goes_on_after(error, statement))
      throw;
    if (tracer) tracer->note_failure(error.kind);
    return reducer.drop_statement();
  }
}

// In normal order a function shows its code, since that is what has been computed.
std::string result_text(Reducer& reducer, Order order, const Limits& limits) {
  const auto* literal = reducer.focus()->as<Literal>();
  if (order != Order::normal || literal)
    return std::string(written(to_value(reducer.focus(), reducer.store())));
  const auto stored =
      StoreDisplay(reducer.store(), limits)
          .add_store(plug(reducer.context(), reducer.focus()), reducer.context(), {});
  return print_program(*Renamer().rename(stored.program, stored.store_size).program);
}

// It only makes sense when things happen once and in order.
bool is_ordered(const Node& term) {
  const Primitive* builtin = builtin_named_by(term);
  return term.as<Set>() || term.as<While>() || term.as<For>() || term.as<Jump>() ||
         (builtin && builtin->effect == Primitive::Effect::mutates);
}

std::string as_refused(const Node& term) {
  const Origin origin = term.origin();
  const std::string& keyword = origin.keyword.text();
  if (term.as<Set>() && term.as<Set>()->sugar == Sugar::define)
    return fmt::format("a second `{}`", keyword);
  if (term.as<Set>() && keyword == "=") return "an assignment";
  if (term.as<Use>())
    return fmt::format("`{}`, which assigns as it goes", term.as<Use>()->variable.name.text());
  return fmt::format(
      "`{}`", keyword.empty() && term.as<Builtin>() ? term.as<Builtin>()->name.text() : keyword);
}

}  // namespace

// A library function is refused where the program names it.
void refuse_ordered_forms(const Node& term) {
  std::unordered_set<Name> refused;
  for_each_subterm(term, [&](const Node& part) {
    if (part.span().in_library()) {
      if (is_ordered(part)) refused.insert(part.origin().keyword);
      return;
    }
    const auto* use = part.as<Use>();
    const bool is_refused = use && use->variable.kind == Variable::Kind::library &&
                            refused.contains(use->variable.name);
    if (!is_refused && !is_ordered(part)) return;
    throw Error(ErrorKind::unsupported,
                fmt::format("lazy evaluation refuses {}: it skips and repeats expressions, so "
                            "assignments, loops and jumps would have no fixed moment",
                            as_refused(part)),
                part.span());
  });
}

void refuse_control(const Program& program) {
  if (!program.takes_control) return;
  throw Error(ErrorKind::unsupported,
              "continuations and handlers need one place at which the program is being evaluated, "
              "and this reduces in many",
              program.body->span(), "use `strict`, `lazy` or `need`");
}

Outcome rewrite(const Program& program, Order order, const Limits& limits, const Output& output,
                const RewriteListeners& listeners, bool takes_eta, Naming naming) {
  const TraceSink& sink = listeners.on_line;
  Outcome outcome;
  RunState state(program);
  Budget budget(limits);
  std::string printed;
  std::optional<Reducer> reducer;
  Span at = program.body->span();
  try {
    if (is_by_name(order)) refuse_ordered_forms(*program.body);
    if (order == Order::normal) refuse_control(program);
    reducer.emplace(
        program, order,
        [&](std::string_view text) {
          output(text);
          if (sink) printed += text;
        },
        takes_eta, naming);
    std::optional<Tracer> tracer;
    if (sink) tracer.emplace(*reducer, limits, sink);
    LoopDetector loop_detector;
    while (true) {
      const bool has_redex = reducer->find_redex();
      at = reducer->focus()->span();
      if (tracer) tracer->record_line(has_redex);
      if (!has_redex) break;
      if (!tracer) loop_detector.check(*reducer);
      budget.take_step();
      if (listeners.on_expression && reducer->redex_is_expression())
        listeners.on_expression(*reducer->focus());
      if (listeners.before_step) listeners.before_step(*reducer);
      const Rule rule = contract_or_drop(*reducer, program, tracer);
      if (listeners.after_step) listeners.after_step(*reducer, rule);
      if (rule == Rule::prim) ++outcome.builtin_calls;
      budget.check_depth(reducer->context().depth());
      if (is_by_name(order) && !limits.max_depth)
        check_depth_by_name(reducer->context().depth(), budget.steps());
      if (tracer) tracer->note_step(rule, std::exchange(printed, {}));
    }
    if (listeners.on_value) listeners.on_value(*reducer);
    outcome.value = result_text(*reducer, order, limits);
  } catch (const Error& error) {
    outcome.fail(error, at, reducer ? reducer->context().calls() : std::vector<CallSite>());
    if (reducer) outcome.statement = reducer->statement_span();
    if (reducer && listeners.on_failure) listeners.on_failure(*reducer);
  }
  outcome.steps = budget.steps();
  state.conclude(outcome);
  return outcome;
}

}  // namespace funarg
