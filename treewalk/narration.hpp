// Puts the steps of an observed run into words.
#pragma once

#include <string>

#include "treewalk/observation.hpp"

namespace funarg {

// "the parameter `n` of `with` at 2:17", "the `n` defined at 1:6"
std::string describe_binder(const Binder& binder, const Source& source);

// "global", "call of with", "block at 3:1"
std::string frame_title(const Observation& run, FrameId frame, const Script& script);

WalkLine narrate(const Observation& run, const Event& event, const Script& script);

}  // namespace funarg
