// Defines a new variable where it should assign the old one.
#pragma once

#include "strategies/captures_by_ref.hpp"

namespace funarg {

struct AssignsLocally : CapturesByRef {
  bool assign(const Variable& x, Value v) {
    if (!lookup(x)) return false;
    define(x, std::move(v));
    return true;
  }
};

}  // namespace funarg
