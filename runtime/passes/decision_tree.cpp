#include "runtime/passes/decision_tree.hpp"

#include <iterator>
#include <map>
#include <utility>

#include <range/v3/algorithm/count.hpp>
#include <range/v3/algorithm/lower_bound.hpp>
#include <range/v3/algorithm/merge.hpp>
#include <range/v3/algorithm/stable_sort.hpp>

#include "runtime/equality.hpp"
#include "runtime/objects.hpp"
#include "support/stack.hpp"

namespace funarg {
namespace {

const Value& part_not_found() {
  static const Value nil;
  return nil;
}

std::size_t ancestors_of(const RecordType* record) {
  return record ? 1 + ancestors_of(record->parent) : 0;
}

}  // namespace

DecisionTree::DecisionTree(const Match& match)
    : demands_(match),
      parts_(demands_.parts.size(), &part_not_found()),
      views_(demands_.has_shapes ? parts_.size() : 0) {
  Rows rows;
  for (std::uint32_t arm = 0; arm < demands_.arms.size(); ++arm) {
    if (!demands_.arms[arm].is_impossible) rows.push_back({arm});
  }
  add_branch(root, std::move(rows));
}

// Running.

DecisionTree::Index DecisionTree::search_cases(const Decision& test, const Value& atom) {
  const auto found = ranges::lower_bound(test.cases, atom, atom_before, &Case::constant);
  return found != test.cases.end() && equal_atoms(found->constant, atom) ? found->next
                                                                         : test.otherwise;
}

DecisionTree::Index DecisionTree::follow_shapes(const Decision& test) {
  if (demands_.parts[test.place].view_by) make_view(test.place);
  for (const auto& [shape, next] : test.shapes) {
    if (!has_shape(*parts_[test.place], shape.record, shape.size)) continue;
    find_fields(test.place);
    return next;
  }
  return none;
}

void DecisionTree::make_view(Place place) {
  const PatternDemands::Part& view = demands_.parts[place];
  Values bound(view.fields.size());
  const bool does_fit = fits(*view.view_by, *parts_[view.parent], bound);
  views_[place] = does_fit ? make_value<Vector>(std::move(bound)) : Value::boolean(false);
  parts_[place] = &views_[place];
}

void DecisionTree::find_fields(Place place) {
  const Values& items = parts_[place]->as<Vector>()->items;
  const std::vector<Place>& fields = demands_.parts[place].fields;
  for (std::size_t i = 0; i < fields.size() && i < items.size(); ++i) parts_[fields[i]] = &items[i];
}

// The guard may also have changed a structure, and then a part may be gone.
void DecisionTree::find_all_parts_again() {
  if (demands_.has_shapes) std::fill(parts_.begin() + 1, parts_.end(), &part_not_found());
  find_parts_again(whole_subject);
}

void DecisionTree::find_parts_again(Place place) {
  check_stack();
  for (;; place = demands_.parts[place].rest) {
    Budget::spend_work();
    const PatternDemands::Part& part = demands_.parts[place];
    for (const Place view : part.views) {
      make_view(view);
      find_parts_again(view);
    }
    if (parts_[place]->as<Vector>()) {
      find_fields(place);
      for (const Place field : part.fields) find_parts_again(field);
    }
    const Pair* pair = parts_[place]->as<Pair>();
    if (!pair || part.first == whole_subject) return;
    parts_[part.first] = &pair->first;
    parts_[part.rest] = &pair->rest;
    find_parts_again(part.first);
  }
}

// Building. The first row has priority, so what it needs to know is tested first.

void DecisionTree::build(Index index) {
  Rows rows = std::move(plans_[index].rows);
  if (const Rows& shared = plans_[plans_[index].parent].unconcerned; !shared.empty()) {
    Rows merged;
    ranges::merge(rows, shared, std::back_inserter(merged), {}, &Row::arm, &Row::arm);
    rows = std::move(merged);
    effort_ += shared.size();
    Budget::spend_work(shared.size());
  }
  const std::size_t first = plans_[index].skipped;
  if (first == rows.size()) {
    decisions_[index].kind = Decision::Kind::no_match;
  } else if (const Demand* demand = next_demand(rows[first], index)) {
    build_test(index, demand->place, std::span(rows).subspan(first));
  } else {
    const std::uint32_t arm = rows[first].arm;
    const Index otherwise =
        demands_.arms[arm].has_guard ? add_branch(index, std::move(rows), first + 1) : none;
    decisions_[index] = {.kind = Decision::Kind::arm, .arm = arm, .otherwise = otherwise};
  }
}

void DecisionTree::build_test(Index index, Place place, std::span<const Row> rows) {
  effort_ += rows.size();
  Budget::spend_work(rows.size());
  Rows want_pair;
  Rows unconcerned;
  std::vector<std::pair<Row, Shape>> want_shape;
  std::map<Value, Rows, decltype(&atom_before)> want_atom(atom_before);
  for (Row row : rows) {
    const PatternDemands::OfArm& arm = demands_.arms[row.arm];
    const auto found = arm.by_place.find(place);
    if (found == arm.by_place.end()) {
      unconcerned.push_back(row);
      continue;
    }
    ++(found->second == row.next_demand ? row.next_demand : row.met_early);
    const auto& [same_place, atom, shape] = arm.in_order[found->second];
    if (!shape) (atom ? want_atom[*atom] : want_pair).push_back(row);
    if (shape) want_shape.emplace_back(row, Shape{shape->record, shape->record ? 0 : shape->size});
  }
  Decision test{Decision::Kind::test, place};
  if (!want_pair.empty()) test.if_pair = add_branch(index, std::move(want_pair));
  for (auto& [atom, its_rows] : want_atom) {
    test.cases.push_back({atom, add_branch(index, std::move(its_rows))});
  }
  add_shapes(index, want_shape, test);
  test.is_of_view = demands_.parts[place].view_by != nullptr;
  test.otherwise = add_branch(index);
  plans_[index].unconcerned = std::move(unconcerned);
  decisions_[index] = std::move(test);
}

// A structure also fits the patterns of those that it extends.
void DecisionTree::add_shapes(Index index, std::span<const std::pair<Row, Shape>> rows,
                              Decision& test) {
  for (const auto& [first, shape] : rows) {
    if (ranges::count(test.shapes, shape, &std::pair<Shape, Index>::first) > 0) continue;
    Budget::spend_work(rows.size());
    Rows fitting;
    for (const auto& [row, wanted] : rows) {
      if (wanted == shape || (shape.record && wanted.record && shape.record->is_a(*wanted.record)))
        fitting.push_back(row);
    }
    test.shapes.emplace_back(shape, add_branch(index, std::move(fitting)));
  }
  ranges::stable_sort(test.shapes, std::greater(),
                      [](const auto& each) { return ancestors_of(each.first.record); });
}

DecisionTree::Index DecisionTree::add_branch(Index parent, Rows rows, std::size_t skipped) {
  plans_.push_back({parent, std::move(rows), {}, skipped});
  decisions_.emplace_back();
  return static_cast<Index>(decisions_.size() - 1);
}

// Null once the row's whole pattern is known to fit.
const Demand* DecisionTree::next_demand(Row& row, Index index) const {
  const MeteredVector<Demand>& demands = demands_.arms[row.arm].in_order;
  if (row.next_demand + row.met_early == demands.size()) return nullptr;
  for (; row.met_early > 0 && is_tested_above(index, demands[row.next_demand].place);
       --row.met_early) {
    ++row.next_demand;
  }
  return &demands[row.next_demand];
}

bool DecisionTree::is_tested_above(Index index, Place place) const {
  while (index != root) {
    Budget::spend_work();
    index = plans_[index].parent;
    const Decision& above = decisions_[index];
    if (above.kind == Decision::Kind::test && above.place == place) return true;
  }
  return false;
}

std::vector<std::size_t> DecisionTree::unreachable_arms() {
  constexpr std::size_t most_effort = 2'000'000;
  std::vector<bool> is_reached(demands_.arms.size());
  std::size_t unreached = is_reached.size();
  // Building a decision appends its branches, so this goes through the whole tree.
  for (Index index = root; index < decisions_.size() && unreached > 0; ++index) {
    if (effort_ + index > most_effort) return {};
    const Decision& decision = at(index);
    if (decision.kind != Decision::Kind::arm || is_reached[decision.arm]) continue;
    is_reached[decision.arm] = true;
    --unreached;
  }
  std::vector<std::size_t> arms;
  for (std::size_t arm = 0; arm < is_reached.size(); ++arm) {
    if (!is_reached[arm]) arms.push_back(arm);
  }
  return arms;
}

}  // namespace funarg
