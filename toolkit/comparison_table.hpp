// Comparisons as tables.
#pragma once

#include "toolkit/compare.hpp"
#include "views/table.hpp"

namespace funarg {

// One row for each engine.
Table comparison_table(const Comparison& comparison);
Table statistics_table(const Comparison& comparison, const std::string& title);

// One row for each program, and one column for each engine.
Table empty_matrix(const std::vector<const Engine*>& engines);
Table::Row matrix_row(const std::string& program, const Comparison& comparison);

}  // namespace funarg
