// Copies the frames of an observed run into a record that outlives the step.
#pragma once

#include "treewalk/observation.hpp"

namespace funarg {

Snapshot take_snapshot(const Observation& run, const Event& event, const Script& script,
                       bool elides);

}  // namespace funarg
