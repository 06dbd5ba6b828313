// What goes wrong in a user's program, from reading it to running it.
#pragma once

#include <cstdint>
#include <exception>
#include <memory>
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
  forbidden,       // The language allows it, but the strategy's model of the language does not.
};

// The public spelling, such as "unbound-variable".
std::string_view spelling(ErrorKind kind);

// What ended a run with a `limit` error.
enum class Limit : std::uint8_t {
  other,  // No option raises it.
  steps,
  depth,
  memory,
  loop,  // The run came back to where it had been, and so would never end.
};

// Such as "--max-steps". Empty where no option helps.
std::string_view option_for(Limit limit);

struct Error : std::exception {
  Error(ErrorKind kind, std::string message, std::optional<Span> span = {}, std::string hint = {});
  Error(Limit limit, std::string message);
  [[nodiscard]] const char* what() const noexcept override { return message.c_str(); }
  [[nodiscard]] Error at(Span place) const;

  ErrorKind kind;
  std::string message;
  // Builtins and strategies know no positions. They leave this out, and the engine fills it in.
  std::optional<Span> span;
  std::string hint;
  Limit limit = Limit::other;
  std::string details{};  // Whole lines about another file, which are safe to print.
  // For a program that catches it.
  std::shared_ptr<const void> raised{};  // The value that it has raised, if it has.
  std::string as_in_racket{};            // Racket's own message, where that is known.
  bool is_raised_again = false;          // It has its place and its wording already.
  bool is_beyond_engine = false;         // Another engine could have gone on.
  std::optional<int> exit_status{};      // Then it is no error, but a call of `exit`.
};

}  // namespace funarg
