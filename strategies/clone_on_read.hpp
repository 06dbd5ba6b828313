// clone-on-read: correct scope, but every read of a variable deep-copies the value, so that no two
// names ever share anything.
//
// The fault: `vector-set!` changes a copy, and the change is lost.
#pragma once

#include "runtime/deep_copy.hpp"
#include "strategies/resolved.hpp"

namespace funarg {

class CloneOnRead : public Resolved {
 public:
  std::optional<Value> lookup(const Variable& x) {
    const std::optional<Value> found = Resolved::lookup(x);
    return found ? std::optional(deep_copy(*found)) : std::nullopt;
  }
};

}  // namespace funarg
