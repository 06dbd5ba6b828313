// Keeps asking for a name that is not there.
#pragma once

#include "strategies/resolved.hpp"

namespace funarg {

struct Loops : Resolved {
  std::optional<Value> lookup(const Variable& x) {
    while (true) {
      if (auto found = Resolved::lookup(x)) return found;
    }
  }
};

}  // namespace funarg
