// How a run ended, in a form that is the same for every engine.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "runtime/backtrace.hpp"
#include "support/error.hpp"

namespace funarg {

// How a `check-expect` or one of its kin went.
struct CheckResult {
  Span span;
  std::string failure;  // Empty if it passed.
};

struct Outcome {
  std::string value;  // As it prints. Empty after an error.
  std::optional<Error> error;
  Backtrace backtrace;
  std::size_t steps = 0;
  std::size_t builtin_calls = 0;  // Counted by the rewriter only.
  std::string_view fault{};       // How a student's strategy broke down, in a word.
  Span statement{};  // Of the program itself, in which it has failed. The machine leaves it out.
  std::vector<CheckResult> checks{};   // Those that have run.
  std::optional<int> exit_status{};    // That the program has asked for.
  std::vector<std::string> remarks{};  // Where the reference may have printed something else.

  [[nodiscard]] std::size_t failed_checks() const;
  // It has a value, but that is Scheme's unspecified one.
  [[nodiscard]] bool has_no_value() const;
  // That one is not, and nor is our Lisp's `nil` at the end of a program that has printed.
  [[nodiscard]] bool has_value_to_print(bool has_printed) const;

  [[nodiscard]] bool reached_limit() const { return error && error->kind == ErrorKind::limit; }
  [[nodiscard]] bool is_endless() const { return error && error->limit == Limit::loop; }
  // Nobody knows how it would have ended.
  [[nodiscard]] bool ran_out() const {
    return (reached_limit() && !is_endless()) || (error && error->is_beyond_engine);
  }
  [[nodiscard]] bool has_strategy_fault() const {
    return error && error->kind == ErrorKind::strategy_fault;
  }

  [[nodiscard]] bool was_cut_short() const { return reached_limit() || has_strategy_fault(); }

  // Records `failure`, which came up `at` that place during `calls`, the outermost first.
  void fail(Error failure, Span at, std::span<const CallSite> calls);
};

}  // namespace funarg
