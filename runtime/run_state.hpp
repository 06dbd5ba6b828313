// What builtins keep from one call to the next during a run. An engine makes one for each run, so
// that all runs of a program start alike.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "runtime/objects.hpp"
#include "runtime/outcome.hpp"

namespace funarg {

class RunState {
 public:
  explicit RunState(const Program& program);
  RunState(const RunState&) = delete;
  RunState& operator=(const RunState&) = delete;
  ~RunState();

  // Outside any run of a whole program, as in a session, there is one that lasts.
  static RunState& current();

  // As for a `Budget`.
  void swap_with_outer() {
    std::swap(current_, outer_);
    dialect_->swap_with_outer();
  }

  // A quoted list belongs to the program, which other runs share. So a change to one is undone.
  void note_change(const Value& pair);

  // Whether the run goes on after this `error` in an attempt. In a check, it is the check's result.
  bool goes_on_after(const Error& error, Span attempt);
  // Of the check that is due.
  void report_check(std::string failure);
  std::vector<CheckResult> check_results;
  std::optional<std::string> expected_message;

  void remark(const std::string& text);
  // Hands over the checks and the remarks, and leaves each extent that an error has left open.
  void conclude(Outcome& outcome);

  Value extents;      // The innermost; see control.hpp.
  Value last_raised;  // That a handler has got, in case it is raised again.
  bool is_quiet = false;
  struct PlaiOptions {
    bool prints_only_errors = false;
    bool halts_on_errors = false;
    bool is_abridged = false;
    bool ignores_messages = false;
    double tolerance = 0.01;
  };
  PlaiOptions plai;
  // It advances where the run changes in a way that no term shows.
  std::uint64_t hidden_changes = 0;

  // How many more pairs the library may pass before it looks for a circle again.
  std::size_t pairs_known_to_end = 0;

  std::uint64_t random_numbers = 0;  // How many have been drawn.
  std::int64_t time = 0;             // Each look at the clock advances it, so that engines agree.

 private:
  struct OldPair {
    Value pair;
    Value first;
    Value rest;
  };

  RunState() = default;

  static inline RunState* current_ = nullptr;
  RunState* outer_ = nullptr;
  std::optional<InDialect> dialect_;
  std::span<const Check> checks_;
  std::size_t checks_reported_ = 0;  // Of those. Other checks run where they stand.
  std::vector<std::string> remarks_;
  std::uint64_t last_older_object_ = 0;
  std::unordered_map<const Object*, OldPair> old_pairs_;
};

}  // namespace funarg
