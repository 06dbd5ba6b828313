#include "toolkit/statistics.hpp"

#include "treewalk/census.hpp"
#include "treewalk/observation.hpp"

namespace funarg {

Statistics gather_statistics(const Engine& engine, const Program& program, const Limits& limits) {
  Outcome outcome;
  std::optional<std::size_t> lookups;
  std::optional<std::size_t> searched;
  std::optional<std::size_t> made;
  std::optional<std::size_t> most_alive;
  std::optional<std::size_t> alive_at_end;
  if (engine.order) {
    outcome = engine.run(program, limits, discard_output);
  } else {
    Census census;
    std::size_t builtin_calls = 0;
    lookups = searched = 0;
    Observation observation(
        [&](const Observation& run, const Event& event) {
          if (event.action == Action::apply) ++builtin_calls;
          if (event.action == Action::look_up) ++*lookups;
          *searched += run.searched().size();
          census.is_at_peak();
        },
        Observation::Keeps::nothing);
    observation.before_end = [&] { alive_at_end = census.count(); };
    outcome = engine.observe(program, limits, discard_output, observation);
    outcome.builtin_calls = builtin_calls;
    made = observation.frames_made();
    most_alive = std::max(census.peak(), alive_at_end.value_or(0));
  }
  return {{"steps", outcome.steps},      {"builtin calls", outcome.builtin_calls},
          {"lookups", lookups},          {"frames searched", searched},
          {"frames made", made},         {"most alive", most_alive},
          {"alive at end", alive_at_end}};
}

}  // namespace funarg
