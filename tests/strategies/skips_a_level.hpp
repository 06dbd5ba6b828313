// Goes one frame too few on a long way up.
#pragma once

#include "strategies/resolved.hpp"

namespace funarg {

struct SkipsALevel : Resolved {
  std::optional<Value> lookup(Variable x) {
    if (x.hops == 2) x.hops = 1;
    return Resolved::lookup(x);
  }
};

}  // namespace funarg
