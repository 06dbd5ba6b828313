// The heap. Objects are reference-counted, and a collector finds the cycles that counting misses.
//
// The collector needs no list of roots. It subtracts from each object's count the references that
// other objects hold, and whatever is left over must come from outside: a C++ variable, or a
// container in someone's own strategy. So no code can free a value by forgetting to mention it.
#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <vector>

#include "support/counted.hpp"
#include "support/deprecated.hpp"

namespace funarg {

class Object : public Counted {
 public:
  using Visit = std::function<void(Object*)>;

  Object() = default;
  ~Object() override;

  // Calls `visit` once for each counted reference that this object holds. Null is allowed.
  virtual void for_each_reference(const Visit& /*visit*/) const {}
  // Lets go of those references. The collector does this to garbage, to break its cycles.
  virtual void drop_references() {}

  [[nodiscard]] bool is_tracked() const { return index_ != untracked; }
  FUNARG_DEPRECATED bool is_watched() const { return is_tracked(); }

 protected:
  // An object that could come to be part of a cycle calls this, last in its constructor.
  void track();
  FUNARG_DEPRECATED void watch() { track(); }

 private:
  friend class Heap;
  static constexpr std::uint32_t untracked = std::numeric_limits<std::uint32_t>::max();

  std::uint32_t index_ = untracked;
};

class Heap {
 public:
  // Frees every object that only garbage refers to.
  static void collect();
  static void collect_if_due() {
    if (Memory::in_use() > next_collection_) collect();
  }
  // Plans the next collection from the memory that is now in use and available.
  static void reschedule();

  // For the statistics. A frame counts as its bindings, and a vector as its items.
  static inline std::size_t values_alive = 0;
  // Counts those among them that a strategy written in Lisp has made for itself.
  static inline std::function<std::size_t()> count_strategys_own;
  static std::size_t objects_tracked() { return tracked_.size(); }
  FUNARG_DEPRECATED static std::size_t objects_watched() { return objects_tracked(); }

 private:
  friend class Object;
  static std::vector<bool> find_live();

  // Never destroyed, since static objects may still hold values while the process exits.
  static inline std::vector<Object*>& tracked_ = *new std::vector<Object*>;
  static inline std::size_t next_collection_ = 0;
};

// An object that counts as one value.
struct SingleValue : Object {
  SingleValue() { ++Heap::values_alive; }
  ~SingleValue() override { --Heap::values_alive; }
};

inline void Object::track() {
  assert(!is_tracked());
  Heap::tracked_.push_back(this);
  index_ = static_cast<std::uint32_t>(Heap::tracked_.size() - 1);
}

inline Object::~Object() {
  if (!is_tracked()) return;
  Object* last = Heap::tracked_.back();
  last->index_ = index_;
  Heap::tracked_[index_] = last;
  Heap::tracked_.pop_back();
}

}  // namespace funarg
