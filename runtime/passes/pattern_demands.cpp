#include "runtime/passes/pattern_demands.hpp"

#include <cmath>
#include <utility>

#include "runtime/constants.hpp"
#include "runtime/equality.hpp"
#include "runtime/objects.hpp"
#include "support/stack.hpp"

namespace funarg {

PatternDemands::PatternDemands(const Match& match) {
  for (const Arm& arm : match.arms) {
    const auto* constant_guard = arm.guard->as<Literal>();
    arms.emplace_back().has_guard = !constant_guard || !value_of(*constant_guard->value).is_true();
    arms.back().variables.resize(arm.variables.size());
    take_apart(*arm.pattern, whole_subject);
  }
}

void PatternDemands::take_apart(const Pattern& pattern, Place place) {
  check_stack();
  switch (pattern.kind) {
    case Pattern::Kind::wildcard: return;
    case Pattern::Kind::variable: arms.back().variables[pattern.slot] = place; return;
    case Pattern::Kind::constant: return take_apart(value_of(*pattern.constant), place);
    case Pattern::Kind::cons: {
      const Part pair = demand_pair(place);
      take_apart(*pattern.parts[0], pair.first);
      return take_apart(*pattern.parts[1], pair.rest);
    }
    case Pattern::Kind::structure:
      demand(place, std::nullopt, Shape{pattern.record, pattern.parts.size()});
      for (std::size_t i = 0; i < pattern.parts.size(); ++i)
        take_apart(*pattern.parts[i], field_of(place, i));
      return;
    case Pattern::Kind::all:
      // An arm makes one demand of a place.
      for (const auto& part : pattern.parts) {
        const bool is_second =
            part->kind > Pattern::Kind::variable && arms.back().by_place.contains(place);
        is_second ? demand_view(*part, place) : take_apart(*part, place);
      }
      return;
    case Pattern::Kind::repeated: return demand_view(pattern, place);
    case Pattern::Kind::list: break;
  }
  for (const auto& item : pattern.parts) {
    const Part pair = demand_pair(place);
    take_apart(*item, pair.first);
    place = pair.rest;
  }
  demand(place, Value());
}

void PatternDemands::take_apart(const Value& constant, Place place) {
  check_stack();
  const Value* rest = &constant;
  for (; const Pair* item = rest->as<Pair>(); rest = &item->rest) {
    const Part pair = demand_pair(place);
    take_apart(item->first, pair.first);
    place = pair.rest;
  }
  if (rest->is(Value::Type::real) && std::isnan(rest->as_real())) arms.back().is_impossible = true;
  demand(place, *rest);
}

PatternDemands::Part PatternDemands::demand_pair(Place place) {
  demand(place, std::nullopt);
  if (parts[place].first == whole_subject) {
    const auto first = static_cast<Place>(parts.size());
    parts.resize(parts.size() + 2, {place});
    parts[place].first = first;
    parts[place].rest = first + 1;
  }
  return {place, parts[place].first, parts[place].rest};
}

void PatternDemands::demand_view(const Pattern& pattern, Place place) {
  const auto view = static_cast<Place>(parts.size());
  parts.push_back({.parent = place, .view_by = &pattern});
  parts[place].views.push_back(view);
  demand(view, std::nullopt, Shape{nullptr, arms.back().variables.size()});
  for (std::size_t slot = 0; slot < arms.back().variables.size(); ++slot) field_of(view, slot);
  for (const std::uint32_t slot : slots_in(pattern))
    arms.back().variables[slot] = field_of(view, slot);
}

Place PatternDemands::field_of(Place place, std::size_t index) {
  while (parts[place].fields.size() <= index) {
    parts.push_back({place});
    parts[place].fields.push_back(static_cast<Place>(parts.size() - 1));
  }
  return parts[place].fields[index];
}

void PatternDemands::demand(Place place, std::optional<Value> atom, std::optional<Shape> shape) {
  has_shapes = has_shapes || shape;
  OfArm& arm = arms.back();
  arm.by_place[place] = static_cast<std::uint32_t>(arm.in_order.size());
  arm.in_order.push_back({place, std::move(atom), shape});
}

}  // namespace funarg
