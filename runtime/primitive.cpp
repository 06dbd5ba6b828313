#include "runtime/primitive.hpp"

#include <fmt/format.h>

#include "runtime/control.hpp"
#include "runtime/failures.hpp"
#include "runtime/limits.hpp"
#include "runtime/racket_messages.hpp"
#include "runtime/run_state.hpp"
#include "runtime/value_text.hpp"
#include "support/text.hpp"

namespace funarg {

std::string_view Arguments::substring() const {
  const std::size_t end = size() > 2 ? index(2, string_length(0) + 1) : string_length(0);
  return front().known_as<String>().part(size() > 1 ? index(1, end + 1) : 0, end);
}

std::size_t Arguments::list_length(std::size_t i) const {
  std::size_t length = 0;
  const Value& list = checked(i, is_list((*this)[i]), "a list");
  for (const auto* pair = list.as<Pair>(); pair; pair = pair->rest.as<Pair>()) ++length;
  Budget::spend_work(length);
  return length;
}

Values Arguments::list(std::size_t i) const {
  Values items;
  items.reserve(list_length(i));
  for (const auto* pair = (*this)[i].as<Pair>(); pair; pair = pair->rest.as<Pair>())
    items.push_back(pair->first);
  return items;
}

std::size_t Arguments::index(std::size_t i, std::size_t end) const {
  const Value& index = integer(i);
  if (index.is(Value::Type::integer) && static_cast<std::uint64_t>(index.as_integer()) < end) {
    return static_cast<std::size_t>(index.as_integer());
  }
  const std::string range = end == 0 ? "there are no items" : fmt::format("0 to {}", end - 1);
  Error error(ErrorKind::index, fmt::format("the index {} is out of range for `{}` ({})",
                                            brief(index), callee_.name, range));
  error.as_in_racket = racket::out_of_range(callee_.name, front(), index, end);
  throw Error(error);
}

void Arguments::reject(std::size_t i, const char* wanted) const {
  const std::string which = size() == 1 ? "" : fmt::format(" as argument {}", i + 1);
  Error error(ErrorKind::type, fmt::format("`{}` needs {}{}, but got {}", callee_.name, wanted,
                                           which, brief((*this)[i])));
  error.as_in_racket = racket::wrong_argument(callee_, wanted, (*this)[i]);
  throw Error(error);
}

void Arguments::print(std::string_view text) const {
  if (!RunState::current().is_quiet) output_(text);
}

Value follow_way(const Arguments& in) {
  const Value* value = in.data();
  for (const char turn : in.callee().way) {
    const auto* pair = value->as<Pair>();
    if (!pair) in.reject(0, "a list that has such a part");
    value = turn == 'a' ? &pair->first : &pair->rest;
  }
  return *value;
}

void reserve_items(double items, std::size_t bytes) {
  if (items * static_cast<double>(bytes) > static_cast<double>(Memory::available())) {
    Memory::exhausted();
  }
  Budget::spend_work(static_cast<std::size_t>(items));
}

Values spread_by_apply(std::span<const Value> operands) {
  const Output unheard = discard_output;
  Values spread(operands.begin(), operands.end());
  while (is_apply(spread[0])) {
    const Primitive& callee = spread[0].as_primitive();
    const Arguments in(callee, std::span(spread).subspan(1), unheard);
    if (in.size() < callee.fewest || in.size() > callee.most) fail_arity(callee, in.size());
    if (callee.control != Primitive::Control::apply) break;
    const Values items = in.list(in.size() - 1);
    spread.pop_back();
    spread.erase(spread.begin());
    spread.insert(spread.end(), items.begin(), items.end());
  }
  return spread;
}

Values spread_arguments(std::span<const Value> operands) {
  for (Values spread = spread_by_apply(operands);; spread = spread_by_apply(spread)) {
    if (spread[0].as<Vector>() && redirect_call_of_object(spread)) continue;
    if (!is_apply(spread[0]) || spread[0].as_primitive().control != Primitive::Control::redirect)
      return spread;
    const Output unheard = discard_output;
    const Primitive& callee = spread[0].as_primitive();
    const Value next = call_primitive(callee, std::span(spread).subspan(1), unheard);
    spread = Arguments(callee, {&next, 1}, unheard).list(0);
  }
}

Value rest_argument(const Fun& fun, std::span<const Value> arguments) {
  if (!fun.has_rest || arguments.size() + 1 < fun.parameters.size())
    throw wrong_arity(fun, arguments.size());
  return make_list(arguments.subspan(fun.parameters.size() - 1));
}

Values fitted_operands(std::span<const Value> operands) {
  Values fitted = spread_arguments(operands);
  if (!is_procedure(fitted[0])) throw not_a_function(fitted[0]);
  const Function* function = fitted[0].as<Function>();
  if (function &&
      (function->fun.has_rest || function->fun.parameters.size() + 1 != fitted.size())) {
    Value rest = rest_argument(function->fun, std::span(fitted).subspan(1));
    fitted.resize(function->fun.parameters.size());
    fitted.push_back(std::move(rest));
  }
  return fitted;
}

void fail_arity(const Primitive& callee, std::size_t given) {
  std::string takes = count_of(callee.most, "argument");
  if (callee.most == any_number) {
    takes = "at least " + count_of(callee.fewest, "argument");
  } else if (callee.fewest != callee.most) {
    takes = fmt::format("{} to {}", callee.fewest, takes);
  }
  throw wrong_arity(callee.name, takes, given);
}

}  // namespace funarg
