// Records an assignment without end.
#pragma once

#include "strategies/resolved.hpp"

namespace funarg {

struct EatsMemory : Resolved {
  bool assign(const Variable& /*x*/, const Value& /*v*/) {
    while (true) log.emplace_back(4096, '.');
  }

  std::vector<std::string> log;
};

}  // namespace funarg
