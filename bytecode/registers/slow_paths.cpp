#include "bytecode/registers/slow_paths.hpp"

#include <array>
#include <cstring>

#include "bytecode/registers/function.hpp"
#include "runtime/constants.hpp"
#include "runtime/failures.hpp"

namespace funarg::registers {

Value call_in_full(const Instruction& in, const Value& a, const Value& b, const Value& c,
                   const Output& output) {
  const Call& call = *in.origin->as<Call>();
  const Primitive& builtin = value_of(*call.callee->as<Builtin>()->value).as_primitive();
  const std::size_t arity = arity_of(builtin.shortcut);
  if (arity == 1) return call_primitive(builtin, {&a, 1}, output);
  if (arity == 3) return call_primitive(builtin, std::array{a, b, c}, output);
  const bool are_alike = a.is_number() ? b.is_number() : a.type() == b.type();
  if (in.count == 1 || are_alike) return call_on_two(builtin, a, b, output);
  // Part of a longer sum, which is about to fail, and has to name the right argument.
  Values arguments(in.count, a);
  arguments.push_back(b);
  return call_primitive(builtin, arguments, output);
}

Value call_on_two(const Primitive& builtin, const Value& a, const Value& b, const Output& output) {
  // No builtin can change the machine's slots, so these copies need not be counted.
  alignas(Value) std::array<std::byte, 2 * sizeof(Value)> both;  // NOLINT(*-member-init)
  std::memcpy(both.data(), static_cast<const void*>(&a), sizeof a);
  std::memcpy(both.data() + sizeof a, static_cast<const void*>(&b), sizeof b);
  return builtin.apply(
      Arguments(builtin, {reinterpret_cast<const Value*>(both.data()), 2}, output));
}

void call_in_place(Value* callee, std::size_t count, const Output& output) {
  const Primitive& builtin = callee->as_primitive();
  const std::span<Value> given(callee + 1, count);
  const auto in_full = [&] { return call_primitive(builtin, given, output); };
  const auto by_its_shortcut = [&](auto take) {
    return take(builtin.shortcut, given.front(), given.back(), given.back(), in_full,
                builtin.field);
  };
  *callee = count == 1   ? by_its_shortcut(by_shortcut<1, decltype(in_full)>)
            : count == 2 ? by_its_shortcut(by_shortcut<2, decltype(in_full)>)
                         : in_full();
  for (Value& argument : given) assign(argument, Value());
}

Value make_closure(const Instruction& in, Value* base, Stack& stack) {
  Value function = make_value<Closure>(*static_cast<const Chunk*>(in.detail));
  auto& made = function.known_as<Closure>();
  for (const Keeps keeps : made.chunk.for_speed.keeps) {
    const auto& [name, is_local, index] = made.chunk.captures[made.captured.size()];
    made.captured.emplace_back(!is_local              ? base->known_as<Closure>().captured[index]
                               : keeps == Keeps::copy ? base[index]
                               : keeps == Keeps::upvalue
                                   ? Value::object(*stack.capture(name, base + index))
                                   : Value());
  }
  return function;
}

Value pair_of(const Value& first, const Value& rest) { return cons(first, rest); }

Value in_reverse(const Value& list) { return reversed(list); }

std::size_t choose_arm(const Chunk::MatchTable& table, Value* subject, DecisionTree::Index start) {
  const DecisionTree::Decision* leaf = table.tree.choose(*subject, start);
  if (!leaf) throw no_match(*subject);
  Value* top = subject;
  if (leaf->otherwise != DecisionTree::none) *++top = Value::integer(leaf->otherwise);
  for (const Place place : table.tree.places_bound(leaf->arm)) *++top = table.tree.part(place);
  return leaf->arm;
}

void fail_as_unbound(const Node& name) {
  if (const auto* builtin = name.as<Builtin>()) throw assigned_builtin(builtin->name);
  throw unbound_variable(name.as<Use>()->variable);
}

void fail_as_no_list(const Node& loop, const Value& value) {
  throw not_a_list(*loop.as<For>(), value);
}

}  // namespace funarg::registers
