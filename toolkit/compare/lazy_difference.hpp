// Says why a program comes out differently when it is evaluated lazily.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "rewriting/order.hpp"
#include "runtime/limits.hpp"
#include "support/error.hpp"
#include "syntax/program.hpp"
#include "views/diagnostic.hpp"

namespace funarg {

struct LazyDifference {
  enum class Kind : std::uint8_t {
    skipped,    // Lazy runs to its end, and evaluates the expression less often, or never.
    repeated,   // Lazy evaluates it more often.
    postponed,  // Lazy comes to `sooner` first, and prints or fails there.
    avoided,    // Strict fails in it. Lazy evaluates it too, but at other moments.
  };

  Kind kind;
  Span expression;
  std::size_t strict_times = 0;  // Where counts are the point.
  std::size_t lazy_times = 0;
  std::optional<Error> strict_failure{};  // If strict's run ends inside the expression.
  Span sooner{};
  std::optional<ErrorKind> lazy_failure{};  // At `sooner`.
  bool lazy_ran_out = false;
  bool is_sooner_a_change = false;  // It or the expression changes what the other one uses.
  Order order = Order::lazy;

  // Where `expression` is an effect: the argument, definition or statement that waits with it.
  Span within{};
  bool is_only_a_part = false;     // What waits is some of the library's work for that call.
  bool is_ever_evaluated = false;  // It is skipped at one time, but not at all.
  bool is_a_read = false;
  Span sooner_within{};  // The call that leads to `sooner`, if `within` leads there too.
  Span read{};           // What finds another value for it; both are given if they are plain data.
  std::string strict_value{};
  std::string lazy_value{};
  Span comparison{};  // What tells the results of a repeated expression apart.
};

// Runs both orders, and holds their effects against each other. Gives nothing where it sees no
// cause.
std::optional<LazyDifference> find_lazy_difference(const Program& program, const Limits& limits,
                                                   Order order = Order::lazy);

std::string lazy_difference_text(const LazyDifference& difference, const Source& source);
std::vector<Label> lazy_difference_labels(const LazyDifference& difference);

// The sentence alone.
std::optional<std::string> explain_laziness(const Script& script, const Limits& limits);

}  // namespace funarg
