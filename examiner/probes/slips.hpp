// The mistakes of scope that are found in students' interpreters.
#pragma once

#include <bitset>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace funarg::examiner {

// Each is one wrong line in an interpreter. `model.cpp` has that line.
enum class Slip : std::uint8_t {
  caller_is_parent,
  callers_searched_first,
  callers_searched_last,
  named_are_dynamic,
  nameless_are_dynamic,
  nothing_captured,
  named_capture_nothing,
  nameless_capture_nothing,
  nothing_visible,
  frames_freed,
  one_table,
  call_in_callers_frame,
  call_in_closures_frame,
  block_without_frame,
  frame_per_closure,
  frame_per_function,
  frame_per_block,
  closure_copies_all,
  closure_copies_too_soon,
  closure_copies_locals,
  closure_copies_nearest,
  call_copies_all,
  call_copies_locals,
  block_copies_all,
  outermost_first,
  globals_first,
  outer_locals_first,
  one_frame_out,
  one_frame_out_then_globals,
  zero_is_absent,
  false_is_absent,
  nil_is_absent,
  empty_frame_ends_search,
  empty_frame_becomes_global,
  assigns_locally,
  assigns_own_frame_only,
  assigns_one_frame_out,
  assigns_globally,
  assigns_outermost,
  assigns_everywhere,
  assigns_nothing,
  stays_in_callee,
  returns_to_closure,
  returns_to_globals,
  stays_in_block,
  arguments_in_new_frame,
  let_values_in_new_frame,
  let_star_values_outside,
  let_star_in_one_frame,
  substitutes_past_binders,
  substitution_captures,
  no_resolver,
  later_definitions_unseen,
  defines_globally,
  definition_overwrites,
  tests_in_globals,
  branches_in_globals,
  callees_in_globals,
  sequences_in_globals,
  defined_values_in_globals,
  assigned_values_in_globals,
  let_values_in_globals,
  // These two are no mistakes, but they change how one shows.
  goes_by_address,
  resumes_after_error,
  count,
};

// Those that are mistakes.
std::vector<Slip> all_slips();

class Slips {
 public:
  Slips() = default;
  Slips(Slip only) { bits_.set(static_cast<std::size_t>(only)); }

  [[nodiscard]] bool has(Slip slip) const { return bits_[static_cast<std::size_t>(slip)]; }
  [[nodiscard]] bool empty() const { return bits_.none(); }
  [[nodiscard]] Slips with(Slip slip, bool is_in = true) const {
    Slips changed = *this;
    changed.bits_[static_cast<std::size_t>(slip)] = is_in;
    return changed;
  }

 private:
  std::bitset<static_cast<std::size_t>(Slip::count)> bits_;
};

// What a student is told, and the slips that come to that.
struct Cause {
  std::string_view title;
  std::string_view says;  // What is likely to be wrong, and then where to look.
  std::vector<Slip> slips;
};

// Where two explain the same answers, the earlier is taken.
const std::vector<Cause>& causes();

}  // namespace funarg::examiner
