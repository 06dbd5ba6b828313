// What a frame files a value under.
#pragma once

#include <cstdint>

#include "syntax/variable.hpp"

namespace funarg {

struct Key {
  // By name alone, so that all variables of one name collide.
  Key(Name name) : name(name) {}
  // By the variable itself, as scope analysis identified it.
  Key(const Variable& variable) : name(variable.name), binder(variable.binder) {}

  [[nodiscard]] std::uint64_t number() const {
    return (std::uint64_t{binder} << 32U) | name.index();
  }
  bool operator==(const Key&) const = default;

  Name name;
  BinderId binder = no_binder;
};

}  // namespace funarg
