#include "rewriting/store.hpp"

#include <algorithm>
#include <cassert>

#include "rewriting/reach.hpp"

namespace funarg {

Store::~Store() {
  for (auto& [object, vector] : changed_vectors_) vector.as_object()->drop_references();
}

bool Store::is_needed_for(const Variable& variable) const {
  const Binder& binder = binders_[variable.binder];
  // A library function stays a name as well: nobody wants its code copied into their trace.
  const bool is_library = binder.span.in_library() && binder.role == Binder::Role::definition;
  return binder.assigned || binder.used_ahead || binder.recursive || is_library;
}

Term Store::allocate(const Variable& variable) {
  if (unused_.empty()) {
    locations_.emplace_back();
    unused_.push_back(static_cast<std::uint32_t>(locations_.size() - 1));
  }
  const std::uint32_t slot = unused_.back();
  unused_.pop_back();
  const Binder& binder = binders_[variable.binder];
  const Variable named{.name = variable.name,
                       .binder = static_cast<BinderId>(binders_.size()) + slot,
                       .slot = slot,
                       .ahead = true};
  locations_[slot] = {.variable = named,
                      .assigned = binder.assigned,
                      .is_stepped = binder.is_stepped,
                      .source = variable.binder,
                      .made_at = tick()};
  has_stepped_ = has_stepped_ || binder.is_stepped;
  return make_term(Use{named}, binder.span);
}

void Store::write(const Variable& variable, Term content) {
  assert(holds(variable) && content);
  Location& location = locations_[variable.slot];
  if (on_write) on_write(location, *content);
  tick();
  if (!location.content) location.defined_at = clock_;
  location.content = std::move(content);
}

Term Store::read(const Variable& variable) const {
  return holds(variable) ? location(variable).content : Term();
}

const Node* Store::fixed_function(const Variable& variable) const {
  if (!holds(variable)) return nullptr;
  const Location& found = location(variable);
  return !found.assigned && found.content && found.content->as<Fun>() ? found.content.get()
                                                                      : nullptr;
}

void Store::note_changed(const Value& vector) {
  changed_vectors_.try_emplace(vector.as_object(), vector);
}

void Store::collect(const Terms& roots) {
  const Reach reach(*this, roots);
  for (Location& location : locations_) {
    if (!location.variable.is_bound() || reach.includes(&location)) continue;
    unused_.push_back(location.variable.slot);
    location = {};
  }
  std::erase_if(changed_vectors_, [&](const auto& entry) {
    if (reach.includes(entry.first)) return false;
    entry.second.as_object()->drop_references();
    return true;
  });
  // Waiting in proportion to the work just done keeps the cost of each step constant.
  next_collection_ = size() + std::max({shortest_wait, reach.size(), locations_.size() / 2});
}

}  // namespace funarg
