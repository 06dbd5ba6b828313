#include "rewriting/reach.hpp"

#include "rewriting/saved_context.hpp"
#include "rewriting/values.hpp"
#include "runtime/constants.hpp"
#include "syntax/children.hpp"

namespace funarg {
namespace {

template <class Thing>
Thing& take_last(std::vector<Thing*>& things) {
  Thing* last = things.back();
  things.pop_back();
  return *last;
}

}  // namespace

Reach::Reach(const Store& store, const Terms& roots)
    : store_(store), has_location_(store.places()) {
  for (const Term& root : roots) add(root.get());
  while (!unexplored_terms_.empty() || !unexplored_objects_.empty()) {
    ++size_;
    unexplored_terms_.empty() ? explore(take_last(unexplored_objects_))
                              : explore(take_last(unexplored_terms_));
  }
}

// What has one reference cannot be met twice, and most things have only one.
void Reach::add(const Node* term) {
  if (term && (term->references() == 1 || seen_.insert(term).second))
    unexplored_terms_.push_back(term);
}

void Reach::add(Object* object) {
  // Plain data is not tracked, and leads nowhere.
  if (object && object->is_tracked() &&
      (object->references() == 1 || seen_.insert(object).second)) {
    unexplored_objects_.push_back(object);
  }
}

void Reach::explore(const Node& term) {
  for_each_child(term, [&](const Term& part) { add(part.get()); });
  if (const auto* literal = term.as<Literal>()) add(value_of(*literal->value).as_object());
  if (const auto* use = term.as<Use>(); use && Store::holds(use->variable)) {
    const Store::Location& location = store_.location(use->variable);
    if (has_location_[use->variable.slot]) return;
    has_location_[use->variable.slot] = true;
    locations_.push_back(&location);
    add(location.content.get());
  }
}

void Reach::explore(Object& object) {
  object.for_each_reference([&](Object* held) { add(held); });
  if (const auto* function = dynamic_cast<TermFunction*>(&object)) add(function->written.get());
  if (const auto* delayed = dynamic_cast<Delayed*>(&object)) add(delayed->name.get());
  if (const auto* saved = dynamic_cast<SavedContext*>(&object)) {
    for (const Term& term : saved->terms) add(term.get());
  }
  if (auto* vector = dynamic_cast<Vector*>(&object)) vectors_.push_back(vector);
}

}  // namespace funarg
