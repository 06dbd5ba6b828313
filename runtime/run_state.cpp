#include "runtime/run_state.hpp"

#include <utility>

#include <fmt/format.h>
#include <range/v3/algorithm/count.hpp>

#include "support/text.hpp"

namespace funarg {

RunState::RunState(const Program& program)
    : outer_(std::exchange(current_, this)),
      dialect_(std::in_place, program.dialect),
      checks_(program.checks),
      last_older_object_(mutable_objects_made) {}

RunState::~RunState() {
  for (auto& [address, old] : old_pairs_) {
    old.pair.as<Pair>()->first = std::move(old.first);
    old.pair.as<Pair>()->rest = std::move(old.rest);
  }
  current_ = outer_;
}

RunState& RunState::current() {
  static RunState lasting;
  return current_ ? *current_ : lasting;
}

void RunState::note_change(const Value& pair) {
  const Pair& changed = *pair.as<Pair>();
  if (changed.id <= last_older_object_)
    old_pairs_.try_emplace(&changed, OldPair{pair, changed.first, changed.rest});
}

bool RunState::goes_on_after(const Error& error, Span attempt) {
  const std::size_t due = checks_reported_;
  if (error.kind == ErrorKind::limit || error.exit_status) return false;
  extents = {};
  if (due == checks_.size() || checks_[due].span != attempt) return true;
  if (error.kind == ErrorKind::unsupported) return false;
  // Only a program's own messages are worded as they are in Racket.
  const bool has_other_message =
      expected_message && error.kind == ErrorKind::user && *expected_message != error.message;
  report_check(!checks_[due].expects_error ? "it stops with an error: " + error.message
               : has_other_message
                   ? fmt::format("the error is {}, but {} was expected",
                                 quote_string(error.message), quote_string(*expected_message))
                   : "");
  return true;
}

void RunState::report_check(std::string failure) {
  const std::size_t due = checks_reported_++;
  check_results.push_back({due < checks_.size() ? checks_[due].span : Span{}, std::move(failure)});
  expected_message.reset();
}

void RunState::remark(const std::string& text) {
  if (ranges::count(remarks_, text) == 0) remarks_.push_back(text);
}

void RunState::conclude(Outcome& outcome) {
  outcome.checks = std::exchange(check_results, {});
  outcome.remarks = std::exchange(remarks_, {});
  extents = last_raised = {};
  is_quiet = false;
}

}  // namespace funarg
