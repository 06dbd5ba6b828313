// What a walk remembers from one step to the next, whichever engine takes them.
#pragma once

#include <range/v3/algorithm/count.hpp>

#include "runtime/records/snapshot_builder.hpp"
#include "toolkit/compare/walk.hpp"

namespace funarg {

class StepRecorder {
 public:
  explicit StepRecorder(const WalkOptions& options)
      : calls(options.shown.hides_library, options.is_for_pictures), options_(options) {}
  StepRecorder(const WalkOptions& options, const Program& program, const Source* source)
      : StepRecorder(options) {
    if (options.is_for_pictures)
      mentions_.emplace(program, source, identities_, options.look.draws_pairs);
  }

  // Call this after each step that `calls` has been told of, whether or not it is shown.
  void note_call() {
    if (mentions_ && calls.has_just_called()) mentions_->remember(calls.activations().back());
  }

  // A step in the library, or on a made-up variable, is only ever looked at because it was asked
  // for, or has gone wrong.
  SnapshotOptions options_for(const WalkLine& line) {
    const bool is_inside =
        line.nesting.is_in_library || (line.nesting.is_made_up && line.action != Action::apply);
    const bool hides = options_.shown.hides_library && !is_inside &&
                       ranges::count(options_.exposed_steps, line.number) == 0;
    return options_.is_for_pictures
               ? SnapshotOptions{hides, &calls, &identities_, mentions_ ? &*mentions_ : nullptr}
               : SnapshotOptions{hides};
  }

  // `take` makes one under the options that it is given.
  Snapshot snapshot_after(const WalkLine& line, const auto& take) {
    Snapshot snapshot = take(options_for(line));
    if (options_.adds_snapshots_for_json) snapshot.in_json.push_back(take(SnapshotOptions()));
    return snapshot;
  }

  CallStack calls;

 private:
  const WalkOptions& options_;
  Identities identities_;
  std::optional<Mentions> mentions_;
};

}  // namespace funarg
