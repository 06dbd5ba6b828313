// What goes wrong in a user's program, from reading it to running it.
#pragma once

#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <string_view>

#include "support/span.hpp"

namespace funarg {

enum class ErrorKind : std::uint8_t {
  syntax,
  unbound_variable,
  not_a_function,
  arity,
  type,
  division_by_zero,
  index,
  frozen,
  no_match,
  user,
  dangling_frame,
  unsupported,
  limit,
  strategy_fault,  // A strategy of the user's crashed, looped or ate memory.
};

// The public spelling, such as "unbound-variable".
std::string_view spelling(ErrorKind kind);

struct Error : std::exception {
  Error(ErrorKind kind, std::string message, std::optional<Span> span = {}, std::string hint = {});
  [[nodiscard]] const char* what() const noexcept override { return message.c_str(); }
  [[nodiscard]] Error at(Span place) const { return {kind, message, place, hint}; }

  ErrorKind kind;
  std::string message;
  // Builtins and strategies know no positions. They leave this out, and the engine fills it in.
  std::optional<Span> span;
  std::string hint;
};

}  // namespace funarg
