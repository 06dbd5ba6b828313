#include "runtime/deep_copy.hpp"

#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "runtime/control.hpp"
#include "runtime/limits.hpp"
#include "runtime/objects.hpp"

namespace funarg {

Value deep_copy(const Value& value, Copies copies) {
  std::unordered_map<const Object*, Value> copy_of;
  // Each of these places in the copy still holds the original's value.
  std::vector<Value*> unfinished;
  const auto copy_one_level = [&](const Value& original) {
    if (const auto* pair = original.as<Pair>()) {
      Value copy = cons(pair->first, pair->rest);
      unfinished.push_back(&copy.as<Pair>()->first);
      unfinished.push_back(&copy.as<Pair>()->rest);
      return copy;
    }
    const Vector& vector = *original.as<Vector>();
    const bool frozen = copies == Copies::as_they_are ? vector.frozen : copies == Copies::frozen;
    Budget::spend_work(Budget::work_to_make_an_object);
    Value copy =
        make_value<Vector>(vector.items, vector.record ? vector.frozen : frozen, vector.record);
    for (Value& item : copy.as<Vector>()->items) unfinished.push_back(&item);
    return copy;
  };
  const auto is_final = [](const Value& part) {
    return part.is_callable() || is_plain_data(part) || is_of_control(part);
  };

  Value result = value;
  if (!is_final(result)) unfinished.push_back(&result);
  while (!unfinished.empty()) {
    Budget::spend_work();
    Value& place = *unfinished.back();
    unfinished.pop_back();
    if (is_final(place)) continue;
    Value& copy = copy_of[place.as_object()];
    if (copy.is_nil()) copy = copy_one_level(place);
    place = copy;
  }
  result.set_origin(value.origin());
  return result;
}

Value shallow_copy(const Value& value) {
  const Vector* vector = value.as<Vector>();
  if (!vector || vector->frozen || is_of_control(value)) return value;
  Budget::spend_work(Budget::work_to_make_an_object + vector->items.size());
  Value copy = make_value<Vector>(vector->items, false, vector->record);
  copy.set_origin(value.origin());
  return copy;
}

bool is_inside(const Value& part, const Value& whole) {
  std::unordered_set<const Object*> met;
  std::vector<const Value*> waiting{&whole};
  while (!waiting.empty()) {
    Budget::spend_work();
    const Value& value = *waiting.back();
    waiting.pop_back();
    if (value.is_identical(part)) return true;
    if (is_plain_data(value) || !met.insert(value.as_object()).second) continue;
    if (const Pair* pair = value.as<Pair>())
      waiting.insert(waiting.end(), {&pair->first, &pair->rest});
    if (const Vector* vector = value.as<Vector>()) {
      for (const Value& item : vector->items) waiting.push_back(&item);
    }
  }
  return false;
}

}  // namespace funarg
