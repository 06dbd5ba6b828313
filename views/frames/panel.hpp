// What a diagram of frames is made from.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "runtime/records/verdict.hpp"
#include "runtime/records/walk.hpp"

namespace funarg {

// One strategy at one moment.
struct Panel {
  std::string title{};
  std::string caption{};
  Snapshot snapshot{};
  std::string fault{};                // Why this step is wrong, if it is.
  std::uint32_t expected_origin = 0;  // The binding that it should have met.
  bool is_right = false;              // Say so, in contrast to a panel beside it.
  std::optional<Verdict> verdict{};   // On its whole run, which takes the place of `is_right`.
  std::string remark{};               // What the verdict rests on, if not on this step.
  bool meets_wrong_place = true;  // With a `fault`. Or else the place is right, but not its value.
  // An assignment that this step misses: the binding that it went to, and whether that was wrong.
  std::optional<FrameNumber> assigned_in{};
  std::uint32_t assigned_origin = 0;
  bool assigned_wrong_place = false;
  std::size_t step = 0;                        // Its number, if the picture is to say that.
  std::string caller{};                        // The library function that makes this step's call.
  std::vector<FrameNumber> frames_in_fault{};  // Those that the `fault` may name.
};

// Where the binding that the step has met was made. Empty if the user has not typed that.
inline Span binder_in(const Panel& panel) {
  const std::optional<Snapshot::Step>& step = panel.snapshot.step;
  return step && !step->binder_span.in_library() ? step->binder_span : Span{};
}

inline std::string numbered_caption(const Panel& panel) {
  return panel.step == 0 ? panel.caption
                         : "step " + std::to_string(panel.step) + ": " + panel.caption;
}

struct DiagramOptions {
  // Or else each frame has a box and the number that `walk` gives it, and nothing is folded.
  bool merges_frames = true;
  bool shows_code = false;   // Of each function.
  bool draws_pairs = false;  // As boxes and pointers, as mutable ones always are.
  bool stands_beside_others = false;
  // A function that only its own definition refers to is drawn in that slot. A crowded run gets
  // this.
  bool inlines_functions = false;
  bool inlines_global_functions = false;  // Only those of the first frame.
};

}  // namespace funarg
