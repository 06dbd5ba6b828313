#include "cli/trace_output.hpp"

#include "cli/input.hpp"
#include "views/trace_export.hpp"

namespace funarg {

TraceOutput::TraceOutput(const Options& options)
    : options_(options), view_(chosen_terminal(options), !options.full) {
  if (options.interactive) require_terminal();
}

void TraceOutput::take(const TraceLine& line) {
  if (options_.interactive) return screens_.push_back({view_.next(line), view_.legend()});
  if (!options_.json && options_.format == "text")
    return write_out((line.rule ? "" : view_.legend() + "\n") + view_.next(line));
  lines_.push_back(line);
  if (options_.json) lines_.back().program = {};
}

void TraceOutput::present(const std::string& ending) const {
  if (options_.interactive) step_through(screens_, ending);
}

void TraceOutput::finish(const std::string& ending, bool has_succeeded) const {
  constexpr std::size_t width_of_a_slide = 48;
  if (options_.format == "latex") {
    write_out(
        trace_latex(lines_, ending, options_.width.value_or(width_of_a_slide), !options_.full));
  } else if (options_.format == "markdown") {
    write_out(trace_markdown(lines_, ending, !options_.full));
  } else if (has_succeeded && !options_.json) {
    write_out("\n" + ending + "\n");
  }
}

}  // namespace funarg
