// The service's answers about exercises, and about a student's drawing.
#pragma once

#include "toolkit/service/json_parts.hpp"

namespace funarg::json {

// Those of a lesson, or with an answer how that is marked.
Json about_exercises(const Json& message);
Json sketch_so_far(const Json& message);

}  // namespace funarg::json
