// Comparisons as tables.
#pragma once

#include "toolkit/compare.hpp"
#include "views/table.hpp"

namespace funarg {

// One row for each engine.
Table comparison_table(const Comparison& comparison);

}  // namespace funarg
