#include "bytecode/registers/matcher.hpp"

#include <algorithm>
#include <array>

#include <range/v3/algorithm/any_of.hpp>

#include "bytecode/registers/slow_paths.hpp"

namespace funarg::registers {

using DecisionKind = DecisionTree::Decision::Kind;

Matcher::Matcher(const Chunk::MatchTable& table) : table_(table) {
  constexpr std::size_t most_arms = 64;  // The cases of a test are tried one by one.
  const PatternDemands& demands = table.tree.demands();
  has_guards_ = ranges::any_of(demands.arms, &PatternDemands::OfArm::has_guard);
  if (demands.parts.size() > most_places || demands.arms.size() > most_arms ||
      ranges::any_of(demands.parts, &PatternDemands::Part::view_by))
    return;
  paths_.resize(demands.parts.size());
  for (Place place = 0; place < demands.parts.size(); ++place) {
    const PatternDemands::Part& part = demands.parts[place];
    paths_[part.first] = {place, 0};
    paths_[part.rest] = {place, 1};
    for (std::uint32_t offset = 0; const Place field : part.fields)
      paths_[field] = {place, offset++};
  }
  paths_[whole_subject] = {most_places, 0};
  build(DecisionTree::root);
}

void Matcher::build(DecisionTree::Index index) {
  const DecisionTree::Decision& decision = table_.tree.at(index);
  Step step{decision.kind, decision.place,   paths_[decision.place],
            decision.arm,  decision.if_pair, decision.otherwise};
  DecisionTree::Index last = std::max({index, step.if_pair, step.otherwise});
  for (const auto& [shape, next] : decision.shapes) {
    step.records.emplace_back(shape.record, next);
    last = std::max(last, next);
  }
  for (const DecisionTree::Case& each : decision.cases) {
    step.cases.push_back(each);
    step.has_floats = step.has_floats || each.constant.is(Value::Type::real);
    last = std::max(last, each.next);
  }
  if (step.kind == DecisionKind::arm) {
    for (const Place place : table_.tree.places_bound(step.arm))
      step.bound.push_back(paths_[place]);
  }
  if (last >= steps_.size()) steps_.resize(last + 1);
  steps_[index] = std::move(step);
}

inline DecisionTree::Index Matcher::follow(const Step& test, const Value& part,
                                           const Value*& inside) {
  if (const Vector* vector = part.as<Vector>()) {
    if (!vector->record) return test.records.empty() ? test.otherwise : DecisionTree::none;
    inside = vector->items.data();
    for (const auto& [record, next] : test.records) {
      if (record == vector->record) return next;
    }
    return vector->record->parent ? DecisionTree::none : test.otherwise;
  }
  if (const Pair* pair = part.as<Pair>()) {
    inside = &pair->first;  // And `rest` is the next member.
    return test.if_pair != DecisionTree::none ? test.if_pair : test.otherwise;
  }
  for (const auto& [constant, next] : test.cases) {
    if (constant.is_identical(part)) return next;
  }
  const bool may_equal_a_case =
      part.is_object() || part.is_nil() || part.is(Value::Type::real) || test.has_floats;
  return may_equal_a_case && !test.cases.empty() ? DecisionTree::none : test.otherwise;
}

// After a failed guard it starts from the root again, to find the parts, and passes the arms
// that it has tried.
std::size_t Matcher::choose(const Value& subject, Value* slot, DecisionTree::Index start) {
  if (paths_.empty()) return choose_by_tree(subject, slot, start);
  std::array<const Value*, most_places + 1> insides;  // NOLINT(*-member-init): the tests fill it.
  insides[most_places] = &subject;
  const auto part = [&](Path path) -> const Value& { return insides[path.parent][path.offset]; };
  bool is_past_start = start == DecisionTree::root;
  for (DecisionTree::Index index = DecisionTree::root;;) {
    const Step& step = steps_[index];
    if (step.kind == DecisionKind::test) [[likely]] {
      index = follow(step, part(step.path), insides[step.place]);
    } else if (step.kind == DecisionKind::arm && is_past_start) {
      Value* top = slot;
      if (step.otherwise != DecisionTree::none) assign(*++top, Value::integer(step.otherwise));
      for (const Path path : step.bound) assign(*++top, part(path));
      return step.arm;
    } else if (step.kind == DecisionKind::unbuilt) {
      build(index);
      continue;
    } else {
      index = step.kind == DecisionKind::arm ? step.otherwise : DecisionTree::none;
      is_past_start = index == start;
    }
    if (index == DecisionTree::none) return choose_by_tree(subject, slot, start);
  }
}

std::size_t Matcher::choose_by_tree(const Value& subject, Value* slot,
                                    DecisionTree::Index start) const {
  *slot = subject;
  return choose_arm(table_, slot, start);
}

}  // namespace funarg::registers
