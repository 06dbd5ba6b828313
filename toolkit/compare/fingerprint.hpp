// Numbers that stand for values, so that values from two runs can be compared.
#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "runtime/value.hpp"

namespace funarg {

class Fingerprints {
 public:
  // Functions are known by the order in which they were made.
  void note_made(const Value& function) { functions_[function.as_object()] = ++functions_made_; }

  // Looks at all of a value until a run has used up its allowance, and from then on only at the
  // start. Two runs that see the same values use it up at the same moment.
  [[nodiscard]] std::uint64_t of(const Value& value) const;

 private:
  // Puts what the value holds on `waiting_`, as far as `parts_left` allow.
  std::uint64_t of_one_part(const Value& value, std::size_t parts_left) const;

  std::unordered_map<const Object*, std::uint64_t> functions_;
  std::uint64_t functions_made_ = 0;
  mutable std::size_t allowance_ = 2'000'000;
  mutable std::vector<const Value*> waiting_;
};

}  // namespace funarg
