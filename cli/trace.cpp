// `trace`.
#include "cli/commands.hpp"
#include "cli/input.hpp"
#include "cli/stepper.hpp"
#include "rewriting/rewriter.hpp"
#include "toolkit/json.hpp"
#include "views/trace_export.hpp"
#include "views/trace_view.hpp"

namespace funarg {

Exit trace_command(const Options& options) {
  const Engine& engine = chosen_engine(options, specifying_engine());
  if (options.interactive) require_terminal();
  return with_program(options, &engine, [&](const Script& script) {
    const bool streams = !options.json && !options.interactive && options.format == "text";
    TraceView view(chosen_terminal(options), !options.full);
    std::vector<TraceLine> lines;
    std::vector<Screen> screens;
    const auto take = [&](const TraceLine& line) {
      if (streams) return write_out((line.rule ? "" : view.legend() + "\n") + view.next(line));
      if (options.interactive) return screens.push_back({view.next(line), view.legend()});
      lines.push_back(line);
      if (options.json) lines.back().program = {};
    };
    Result result{&engine};
    result.outcome =
        rewrite(script.program, *engine.order, chosen_limits(options, steps_for_showing),
                collect_into(result.output), {take});

    const std::string ending = conclusion(result.outcome);
    if (options.interactive) step_through(screens, ending);
    const Exit status = conclude(result.outcome, script);
    if (options.json) {
      write_out(json::trace(result, lines, script.source));
    } else if (options.format == "latex") {
      constexpr std::size_t width_of_a_slide = 48;
      write_out(
          trace_latex(lines, ending, options.width.value_or(width_of_a_slide), !options.full));
    } else if (options.format == "markdown") {
      write_out(trace_markdown(lines, ending, !options.full));
    } else if (status == Exit::done) {
      write_out("\n" + ending + "\n");
    }
    return status;
  });
}

}  // namespace funarg
