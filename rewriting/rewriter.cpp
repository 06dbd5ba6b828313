#include "rewriting/rewriter.hpp"

#include <optional>
#include <utility>

#include <fmt/core.h>

#include "rewriting/loop_watch.hpp"
#include "rewriting/tracer.hpp"
#include "rewriting/values.hpp"
#include "runtime/constants.hpp"
#include "runtime/value_text.hpp"
#include "support/stack.hpp"
#include "syntax/children.hpp"

namespace funarg {
namespace {

// By name, an argument n calls deep is a term of n parts, evaluated anew at each use. Time grows
// with the square of the depth, so a runaway recursion has to be stopped sooner than usual.
constexpr std::size_t lazy_max_depth = 3'000;

// The name of this form, if it only makes sense when things happen once and in order.
std::optional<std::string_view> ordered_form(const Node& term) {
  if (term.as<Set>()) return "set!";
  if (term.as<While>()) return "while";
  if (const auto* loop = term.as<For>()) return loop->keyword();
  if (const auto* jump = term.as<Jump>()) return jump->keyword();
  if (const auto* builtin = term.as<Builtin>()) {
    const Value& value = value_of(*builtin->value);
    if (value.is_callable() && value.as_primitive().effect == Primitive::Effect::mutates) {
      return builtin->name.text();
    }
  }
  return std::nullopt;
}

}  // namespace

void refuse_ordered_forms(const Node& term) {
  check_stack();
  if (const auto form = ordered_form(term)) {
    throw Error(ErrorKind::unsupported,
                fmt::format("lazy evaluation refuses `{}`: it skips and repeats expressions, so "
                            "assignments, loops and jumps would have no fixed moment",
                            *form),
                term.span());
  }
  for_each_child(term, [](const Term& part) { refuse_ordered_forms(*part); });
}

Outcome rewrite(const Program& program, Order order, const Limits& limits, const Output& output,
                const RewriteListeners& listeners) {
  const TraceSink& sink = listeners.on_line;
  Outcome outcome;
  Budget budget(limits, order == Order::lazy ? lazy_max_depth : usual_max_depth);
  std::string printed;
  std::optional<Reducer> reducer;
  Span at = program.body->span();
  try {
    if (order == Order::lazy) refuse_ordered_forms(*program.body);
    reducer.emplace(program, order, [&](std::string_view text) {
      output(text);
      if (sink) printed += text;
    });
    std::optional<Tracer> tracer;
    if (sink) tracer.emplace(*reducer, limits, sink);
    LoopWatch loop_watch;
    while (true) {
      const bool has_redex = reducer->find_redex();
      at = reducer->focus()->span();
      if (tracer) tracer->record_line(has_redex);
      if (!has_redex) break;
      if (!tracer) loop_watch.check(*reducer);
      budget.take_step();
      if (listeners.on_expression && reducer->redex_is_expression())
        listeners.on_expression(*reducer->focus());
      const Rule rule = reducer->contract();
      if (rule == Rule::prim) ++outcome.builtin_calls;
      budget.check_depth(reducer->context().depth());
      if (tracer) tracer->note_step(rule, std::exchange(printed, {}));
    }
    outcome.value = written(to_value(reducer->focus(), reducer->store()));
  } catch (const Error& error) {
    outcome.fail(error, at, reducer ? reducer->context().calls() : std::vector<CallSite>());
  }
  outcome.steps = budget.steps();
  return outcome;
}

}  // namespace funarg
