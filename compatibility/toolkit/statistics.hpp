// Deprecated: the headers below have taken its place.
#pragma once

#include "toolkit/compare/compare.hpp"
#include "toolkit/compare/statistics.hpp"

namespace funarg {

inline Statistics gather_statistics(const Engine& engine, const Program& program,
                                    const Limits& limits) {
  return run_with_statistics(engine, program, limits, discard_output).statistics;
}
inline void add_statistics(Comparison& comparison, const Program& program, const Limits& limits) {
  for (Comparison::Row& row : comparison.rows) {
    const Engine& engine = *row.result.engine;
    row.result.statistics =
        gather_statistics(engine, program, limits_for_running_again(engine, limits));
  }
}

}  // namespace funarg
