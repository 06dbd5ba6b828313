// Takes for granted that a variable to assign exists.
#pragma once

#include "strategies/resolved.hpp"

namespace funarg {

struct DereferencesNull : Resolved {
  bool assign(const Variable& x, Value v) {
    volatile bool found = true;
    volatile bool* answer = Resolved::assign(x, std::move(v)) ? &found : nullptr;
    return *answer;
  }
};

}  // namespace funarg
