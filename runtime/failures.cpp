#include "runtime/failures.hpp"

#include <fmt/format.h>

#include "runtime/constants.hpp"
#include "runtime/primitive.hpp"
#include "runtime/racket_messages.hpp"
#include "runtime/value_text.hpp"
#include "support/text.hpp"

namespace funarg {

Error unbound_variable(const Variable& variable) {
  const char* problem = "is not defined";
  if (variable.is_bound()) {
    // Only a faulty strategy can miss a variable whose definition has run.
    problem = variable.ahead ? "is used before its definition has run"
                             : "is in none of the frames that this strategy searches";
  }
  return {ErrorKind::unbound_variable, fmt::format("`{}` {}", variable.name.text(), problem)};
}

Error assigned_builtin(Name name) {
  return {ErrorKind::unbound_variable,
          fmt::format("`{}` is a builtin, not a variable, and cannot be assigned", name.text()),
          std::nullopt,
          Dialect::current.is_scheme() ? "`define` makes a variable of that name"
                                       : "`def` makes a variable of that name"};
}

Error cannot_assign(const Node& target) {
  const auto* use = target.as<Use>();
  return use ? unbound_variable(use->variable) : assigned_builtin(target.as<Builtin>()->name);
}

Error not_a_function(const Value& callee) {
  Error error(ErrorKind::not_a_function,
              fmt::format("{} is not a function, and cannot be called", brief(callee)));
  error.as_in_racket = racket::about(
      "application: not a procedure;\n expected a procedure that can be applied to arguments\n  "
      "given: ",
      callee);
  return error;
}

Error wrong_arity(std::string_view callee, std::string_view takes, std::size_t given) {
  const std::string who = callee.empty() ? "the function" : fmt::format("`{}`", callee);
  return {ErrorKind::arity, fmt::format("{} takes {}, but got {}", who, takes, given)};
}

Error wrong_arity(const Fun& callee, std::size_t given) {
  const std::size_t count = callee.parameters.size();
  return wrong_arity(
      callee.name.text(),
      callee.has_rest ? "at least " + count_of(count - 1, "argument") : count_of(count, "argument"),
      given);
}

Error not_a_list(const For& loop, const Value& value) {
  return {ErrorKind::type,
          fmt::format("`{}` needs a list, but got {}", loop.keyword(), brief(value))};
}

Error as_typed(Error error, const Node& at) {
  const Node& named = at.as<Set>() ? *at.as<Set>()->target : at;
  const Origin origin = named.origin();
  const bool is_about_node = error.kind != ErrorKind::user && error.kind != ErrorKind::limit &&
                             error.kind != ErrorKind::unsupported &&
                             error.kind != ErrorKind::strategy_fault;
  if (error.is_raised_again || !is_about_node) return error;
  if (const auto* match = at.as<Match>(); match && !match->type.empty()) {
    error.message =
        fmt::format("`{}` needs a value of the type `{}`, but got {}", match->keyword.text(),
                    match->type.text(), error.message.substr(error.message.find("fits ") + 5));
    error.as_in_racket.clear();
    return error;
  }
  if (error.kind == ErrorKind::division_by_zero && at.as<Call>() &&
      at.as<Call>()->callee->as<Builtin>())
    error.as_in_racket = at.as<Call>()->callee->as<Builtin>()->name.text() + ": division by zero";
  if (origin.keyword.empty() || at.as<Match>()) return error;
  const std::string typed = "`" + origin.keyword.text() + "`";
  const auto reword = [&](std::string_view name, const std::string& words) {
    const std::size_t place = error.message.find(fmt::format("`{}`", name));
    if (place != std::string::npos) error.message.replace(place, name.size() + 2, words);
    return error;
  };
  if (const auto* loop = named.as<For>()) return reword(loop->keyword(), typed);
  const Node& subject = named.as<Call>() ? *named.as<Call>()->callee : named;
  if (const auto* builtin = subject.as<Builtin>()) {
    const Value& value = value_of(*builtin->value);
    if (!origin.is_made_up && !subject.origin().is_made_up)
      return reword(builtin->name.text(), typed);
    if (value.is_callable() && value.as_primitive().is_internal)
      return reword(value.as_primitive().name, typed);
  } else if (!origin.is_made_up) {
    const auto* use = subject.as<Use>();
    const auto* fun = subject.as<Fun>();
    return use || fun ? reword((use ? use->variable.name : fun->name).text(), typed) : error;
  } else if (const auto* use = named.as<Use>()) {
    const Name name = use->variable.name;
    const bool is_private = name.is_made_up() || origin.span.in_library();
    return is_private ? reword(name.text(), "a variable that " + typed + " keeps for itself")
                      : error;
  }
  error.message.insert(0, "inside " + typed + ", ");
  return error;
}

Error cannot_enter_again() {
  Error error(ErrorKind::unsupported,
              "a tree-walker keeps its continuation on the C++ stack, so it cannot enter one again "
              "whose `call/cc` has returned",
              std::nullopt, "`strict` and `vm` can");
  error.is_beyond_engine = true;
  return error;
}

Error no_match(const Value& subject) {
  Error error(ErrorKind::no_match, fmt::format("no arm of this `match` fits {}", brief(subject)));
  error.as_in_racket = racket::about("match: no matching clause for ", subject);
  return error;
}

}  // namespace funarg
