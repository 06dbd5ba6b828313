#include "rewriting/demand.hpp"

#include <algorithm>
#include <optional>
#include <string_view>

#include <range/v3/algorithm/any_of.hpp>

#include "rewriting/loop_errors.hpp"
#include "runtime/constants.hpp"
#include "runtime/equality.hpp"
#include "support/stack.hpp"

namespace funarg {
namespace {

using Needs = Primitive::Needs;

// The part itself, or what its thunk has come to. If that is yet to be evaluated, it is the
// `thunk`.
Value evaluated(const Value& part, const Store& store, Term& thunk) {
  const auto* delayed = part.as<Delayed>();
  if (!delayed) return part;
  const Term content = store.read(delayed->name->as<Use>()->variable);
  if (content && is_value(*content, store))
    return to_value(is_value(*delayed->name, store) ? delayed->name : content, store);
  if (!thunk) thunk = delayed->name;
  return part;
}

// How many pairs of its list a builtin such as `list-ref` goes through, or else none.
std::optional<std::size_t> pairs_wanted(Needs needs, std::span<const Value> arguments) {
  if ((needs != Needs::counted_pairs && needs != Needs::counted_item) || arguments.size() != 2 ||
      !arguments[1].is(Value::Type::integer) || arguments[1].as_integer() < 0)
    return std::nullopt;
  return static_cast<std::size_t>(arguments[1].as_integer()) +
         (needs == Needs::counted_item ? 1 : 0);
}

Value along(std::string_view way, const Value& value, const Store& store, Term& thunk) {
  const Pair* pair = value.as<Pair>();
  if (!pair || way.size() <= 1) return value;
  const Value inner =
      along(way.substr(1), evaluated(way[0] == 'a' ? pair->first : pair->rest, store, thunk), store,
            thunk);
  return way[0] == 'a' ? cons(inner, pair->rest) : cons(pair->first, inner);
}

Value like_constant(const Value& constant, const Value& part, const Store& store, Term& thunk) {
  check_stack();
  Value value = evaluated(part, store, thunk);
  const Pair* wanted = constant.as<Pair>();
  const Pair* pair = value.as<Pair>();
  if (!wanted || !pair) return value;
  Value first = like_constant(wanted->first, pair->first, store, thunk);
  return cons(std::move(first), like_constant(wanted->rest, pair->rest, store, thunk));
}

// As `fits` does, it looks no further once a part does not fit.
Value like_parts(std::span<const Ref<const Pattern>> parts, bool is_list, const Value& part,
                 const Store& store, Term& thunk) {
  check_stack();
  if (!is_list && parts.size() == 1) return exposed_for(*parts[0], part, store, thunk);
  Value value = evaluated(part, store, thunk);
  const Pair* pair = value.as<Pair>();
  if (!pair || parts.empty()) return value;
  Value first = exposed_for(*parts[0], pair->first, store, thunk);
  const bool fails =
      parts[0]->kind == Pattern::Kind::constant && !thunk && !fits(*parts[0], first, {});
  return cons(std::move(first),
              fails ? pair->rest : like_parts(parts.subspan(1), is_list, pair->rest, store, thunk));
}

Value like_compound(const Pattern& pattern, const Value& part, const Store& store, Term& thunk) {
  check_stack();
  Value value = evaluated(part, store, thunk);
  const auto& parts = pattern.parts;
  if (pattern.kind == Pattern::Kind::all) {
    for (const auto& each : parts) value = exposed_for(*each, value, store, thunk);
    return value;
  }
  Values items;
  if (pattern.kind == Pattern::Kind::structure) {
    if (!has_shape(value, pattern.record, parts.size())) return value;
    items = value.as<Vector>()->items;
    bool is_same = true;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      items[i] = exposed_for(*parts[i], items[i], store, thunk);
      is_same = is_same && items[i].is_identical(value.as<Vector>()->items[i]);
    }
    return is_same ? value
                   : make_value<Vector>(std::move(items), value.as<Vector>()->frozen,
                                        value.as<Vector>()->record);
  }
  for (; value.as<Pair>(); value = evaluated(value.as<Pair>()->rest, store, thunk)) {
    Budget::spend_work();
    items.push_back(value.as<Pair>()->first);
  }
  for (std::size_t i = 0; i < items.size(); ++i) {
    const std::size_t from_end = items.size() - i;
    items[i] = exposed_for(*parts[from_end < parts.size() ? parts.size() - from_end : 0], items[i],
                           store, thunk);
  }
  return make_list(items, value);
}

}  // namespace

void NeededParts::add_spine(Value list, std::size_t pairs) {
  if (list.as<Pair>() && !is_plain_data(list) && pairs > 0)
    waiting_.insert(waiting_.begin(), {std::move(list), false, pairs});
}

void NeededParts::add_whole(Value value) {
  if ((value.as<Pair>() || value.as<Vector>()) && !is_plain_data(value))
    waiting_.insert(waiting_.begin(), {std::move(value), true, any_number});
}

Term NeededParts::next_thunk(const Store& store) {
  while (!path_.empty() || !waiting_.empty()) {
    Budget::spend_work();
    if (path_.empty()) {
      on_path_ = {waiting_.back().object.as_object()};
      finished_.clear();
      path_.push_back(std::move(waiting_.back()));
      waiting_.pop_back();
    }
    Visit& visit = path_.back();
    Pair* pair = visit.object.as<Pair>();
    if (!visit.is_whole) visit.next = std::max<std::size_t>(visit.next, visit.pairs == 1 ? 2 : 1);
    if (visit.next >= (pair ? 2 : visit.object.as<Vector>()->items.size())) {
      leave();
      continue;
    }
    Value& part = !pair             ? visit.object.as<Vector>()->items[visit.next]
                  : visit.next == 0 ? pair->first
                                    : pair->rest;
    Term thunk;
    Value value = evaluated(part, store, thunk);
    if (thunk) return thunk;
    ++visit.next;
    enter(part, std::move(value), Visit(visit));
  }
  return {};
}

void NeededParts::enter(Value& part, Value value, const Visit& outer) {
  const bool has_parts =
      !is_plain_data(value) && (value.as<Pair>() || (outer.is_whole && value.as<Vector>()));
  if (outer.pairs != any_number) {
    if (has_parts) path_.back() = {std::move(value), false, outer.pairs - 1};
    return;
  }
  const Object* object = value.as_object();
  // Only what can be changed is ever expected to go round in a circle.
  const auto can_change = [](const Visit& visit) { return mutable_id(visit.object) != 0; };
  if (has_parts && on_path_.contains(object) && !ranges::any_of(path_, can_change))
    throw in_a_loop("list", "it contains itself, and all of it is needed");
  part = value;
  if (has_parts && !finished_.contains(object) && on_path_.insert(object).second)
    path_.push_back({std::move(value), outer.is_whole, any_number});
}

void NeededParts::leave() {
  const Value object = std::move(path_.back().object);
  path_.pop_back();
  on_path_.erase(object.as_object());
  finished_.insert(object.as_object());
  Pair* pair = object.as<Pair>();
  if (pair && !pair->is_mutable()) pair->starts_list = is_list(pair->rest);
}

void NeededParts::add_terms_to(Terms& terms) const {
  for (const auto* visits : {&waiting_, &path_}) {
    for (const Visit& visit : *visits) terms.push_back(to_term(visit.object, {}));
  }
}

NeededParts demand_of(const Primitive& builtin, std::span<const Value> arguments) {
  NeededParts demand;
  const Needs needs = builtin.needs;
  if (arguments.empty() || needs == Needs::outside || needs == Needs::slots) return demand;
  if (const auto pairs = pairs_wanted(needs, arguments)) {
    demand.add_spine(arguments[0], *pairs);
  } else if (needs == Needs::last_spine) {
    demand.add_spine(arguments.back());
  } else if (needs == Needs::spines || needs == Needs::spines_but_last) {
    for (const Value& list : arguments.first(arguments.size() - (needs == Needs::spines ? 0 : 1)))
      demand.add_spine(list);
  } else {
    for (const Value& argument : arguments) demand.add_whole(argument);
  }
  return demand;
}

Value exposed_for(const Primitive& builtin, std::span<const Value> arguments, const Store& store,
                  Term& thunk) {
  const std::optional<std::size_t> pairs = pairs_wanted(builtin.needs, arguments);
  if (!pairs) return along(builtin.way, arguments[0], store, thunk);
  Values items;
  Value rest = arguments[0];
  while (items.size() < *pairs && rest.as<Pair>()) {
    Budget::spend_work();
    items.push_back(rest.as<Pair>()->first);
    rest = items.size() < *pairs ? evaluated(rest.as<Pair>()->rest, store, thunk)
                                 : Value(rest.as<Pair>()->rest);
  }
  const bool has_enough = builtin.needs == Needs::counted_item && items.size() == *pairs;
  return make_list(items, has_enough ? Value::empty_list() : rest);
}

Value exposed_for(const Pattern& pattern, const Value& subject, const Store& store, Term& thunk) {
  switch (pattern.kind) {
    case Pattern::Kind::wildcard:
    case Pattern::Kind::variable: return subject;
    case Pattern::Kind::constant:
      return like_constant(value_of(*pattern.constant), subject, store, thunk);
    case Pattern::Kind::structure:
    case Pattern::Kind::all:
    case Pattern::Kind::repeated: return like_compound(pattern, subject, store, thunk);
    case Pattern::Kind::cons:
    case Pattern::Kind::list: break;
  }
  return like_parts(pattern.parts, pattern.kind == Pattern::Kind::list, subject, store, thunk);
}

void for_each_part_read(const Primitive& builtin, std::span<const Value> arguments,
                        const Store& store, const PartVisitor& visit) {
  if (builtin.shortcut == Shortcut::field) return visit(arguments[0], builtin.field.index);
  if (builtin.shortcut == Shortcut::vector_ref && item_of(arguments[0], arguments[1]))
    return visit(arguments[0], static_cast<std::size_t>(arguments[1].as_integer()));
  if (builtin.needs != Needs::outside) {
    for (const Value& argument : arguments) for_each_part(argument, store, visit);
    return;
  }
  Value value = arguments.empty() ? Value() : arguments[0];
  Term unevaluated;
  for (const char turn : builtin.way) {
    const Pair* pair = value.as<Pair>();
    if (!pair) return;
    visit(value, turn == 'a' ? 0 : 1);
    value = evaluated(turn == 'a' ? pair->first : pair->rest, store, unevaluated);
  }
}

void for_each_part(const Value& whole, const Store& store, const PartVisitor& visit) {
  constexpr std::size_t most_parts = 200;
  Values found{whole};
  Term unevaluated;
  for (std::size_t next = 0; next < found.size(); ++next) {
    const Value object = evaluated(found[next], store, unevaluated);
    const Pair* pair = is_plain_data(object) ? nullptr : object.as<Pair>();
    const Vector* vector = is_plain_data(object) ? nullptr : object.as<Vector>();
    const std::size_t count = pair ? 2 : vector ? vector->items.size() : 0;
    for (std::size_t part = 0; part < count && found.size() < most_parts; ++part) {
      visit(object, part);
      found.push_back(vector ? vector->items[part] : part == 0 ? pair->first : pair->rest);
    }
  }
}

bool is_lazy_constructor(const Node& callee) {
  const Primitive* builtin = builtin_named_by(callee);
  return builtin && builtin->needs == Needs::nothing;
}

}  // namespace funarg
