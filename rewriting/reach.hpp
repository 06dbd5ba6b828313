// Everything that some terms lead to, through subterms, values and the store.
#pragma once

#include <cstddef>
#include <vector>

#include "rewriting/store.hpp"
#include "runtime/objects.hpp"
#include "support/metered_set.hpp"

namespace funarg {

class Reach {
 public:
  Reach(const Store& store, const Terms& roots);

  [[nodiscard]] bool includes(const Store::Location* location) const {
    return has_location_[location->variable.slot];
  }
  // Of an object that is held from outside as well.
  [[nodiscard]] bool includes(const void* thing) const { return seen_.contains(thing); }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] const std::vector<const Store::Location*>& locations() const { return locations_; }
  [[nodiscard]] const std::vector<Vector*>& vectors() const { return vectors_; }

 private:
  void add(const Node* term);
  void add(Object* object);
  void explore(const Node& term);
  void explore(Object& object);

  const Store& store_;
  MeteredSet<const void*> seen_;
  std::vector<bool> has_location_;
  std::size_t size_ = 0;
  std::vector<const Node*> unexplored_terms_;
  std::vector<Object*> unexplored_objects_;
  std::vector<const Store::Location*> locations_;
  std::vector<Vector*> vectors_;
};

}  // namespace funarg
