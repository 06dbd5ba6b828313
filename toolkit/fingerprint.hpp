// Numbers that stand for values, so that values from two runs can be compared.
#pragma once

#include <cstdint>
#include <unordered_map>

#include "runtime/value.hpp"

namespace funarg {

class Fingerprints {
 public:
  // Functions are known by the order in which they were made.
  void note_made(const Value& function) { functions_[function.as_object()] = ++functions_made_; }

  // Looks only at the start of a large value, so that it takes constant time.
  [[nodiscard]] std::uint64_t of(const Value& value) const;

 private:
  std::uint64_t of(const Value& value, int& parts_left) const;

  std::unordered_map<const Object*, std::uint64_t> functions_;
  std::uint64_t functions_made_ = 0;
};

}  // namespace funarg
