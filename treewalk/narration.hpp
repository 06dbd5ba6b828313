// Puts the steps of an observed run into words.
#pragma once

#include <string>

#include "runtime/records/mentions.hpp"
#include "treewalk/observation.hpp"

namespace funarg {

// "the parameter `n` of `with` at 2:17", "the `n` defined at 1:6"
std::string describe_binder(const Binder& binder, const Source& source);
// The same, but it names no variable that the user has not typed.
std::string describe_binder(BinderId id, const Script& script);

// "global", "call of with", "let at 3:1"
std::string frame_title(const Observation& run, FrameId frame, const Script& script);
// Beside the source it names no place: "let".
std::string frame_title(const Observation& run, FrameId frame, const Script& script,
                        bool is_beside_source);

// The step is about a variable, a function or a call that nobody has typed.
bool is_made_up(const Event& event);

WalkLine narrate(const Observation& run, const Event& event, const Script& script);
// For a picture, which has names of its own for frames and objects.
Snapshot::Step step_in_parts(const Observation& run, const Event& event, const Script& script,
                             Mentions& mentions);

}  // namespace funarg
