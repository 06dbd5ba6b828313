// Numbers the objects that the snapshots of one run show, so that a picture can follow each one.
#pragma once

#include <cstddef>
#include <unordered_map>

#include "runtime/value.hpp"

namespace funarg {

class Identities {
 public:
  std::size_t of(const Value& object) {
    const auto [entry, is_new] = known_.try_emplace(object.as_object(), Known{object, last_ + 1});
    const std::size_t number = entry->second.number;
    if (is_new) ++last_;
    // A long stretch of a run may have no snapshot.
    if (known_.size() > 2 * kept_ + 1000) forget_garbage();
    return number;
  }

  [[nodiscard]] bool holds(const Object& object) const { return known_.contains(&object); }

  // Lets go of those that the program has let go of.
  void forget_garbage() {
    const auto is_garbage = [](const auto& entry) { return entry.first->references() == 1; };
    while (std::erase_if(known_, is_garbage) > 0) continue;
    kept_ = known_.size();
  }

 private:
  struct Known {
    Value object;  // Held, so that no other takes its address.
    std::size_t number;
  };

  std::unordered_map<const Object*, Known> known_;
  std::size_t last_ = 0;
  std::size_t kept_ = 0;
};

}  // namespace funarg
