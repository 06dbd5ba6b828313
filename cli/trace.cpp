// `trace`.
#include <fmt/core.h>

#include "cli/commands.hpp"
#include "cli/input.hpp"
#include "rewriting/rewriter.hpp"
#include "toolkit/json.hpp"
#include "views/trace_view.hpp"

namespace funarg {

Exit trace_command(const Options& options) {
  const Engine& engine = chosen_engine(options, specifying_engine());
  return with_program(options, &engine, [&](const Input& input) {
    TraceView view(chosen_terminal(options), !options.full);
    std::vector<TraceLine> lines;
    Result result{&engine};
    result.outcome =
        rewrite(input.program, *engine.order, chosen_limits(options, steps_for_showing),
                collect_into(result.output), [&](const TraceLine& line) {
                  if (options.json) {
                    lines.push_back(line);
                    lines.back().program = {};
                  } else {
                    write_out((line.rule ? "" : view.legend()) + view.next(line));
                  }
                });
    const Exit status = conclude(result.outcome, input);
    if (options.json) {
      write_out(json::trace(result, lines, input.source));
    } else if (status == Exit::done) {
      write_out(fmt::format("\nThe value is {}, after {}.\n", result.outcome.value,
                            count_of(result.outcome.steps, "step")));
    }
    return status;
  });
}

}  // namespace funarg
