// `examine`.
#include "examiner/examine.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/commands.hpp"
#include "cli/report.hpp"
#include "cli/terminal/progress_bar.hpp"
#include "cli/terminal/signals.hpp"
#include "examiner/report.hpp"
#include "support/interrupt.hpp"

namespace funarg {
namespace {

examiner::Examination examine_with_progress(const Options& options) {
  examiner::Assignment assignment = options.assignment;
  assignment.interpreter.command = options.files;
  assignment.jobs = jobs_for(options.course);
  // The interpreter's processes hear no signal of ours, so we have to stay and end them.
  survive_signals();
  constexpr std::size_t whole = 100;
  const ProgressBar bar(whole);
  return examiner::examine(assignment, [&](double share, std::string_view stage) {
    bar.show(static_cast<std::size_t>(std::min(share, 1.0) * whole), std::string(stage));
  });
}

std::string examination_as_asked(const examiner::Examination& examination, const Options& options) {
  if (options.json) return report_json(examination);
  if (options.format == "gradescope") return report_gradescope(examination);
  if (options.format == "markdown") return report_markdown(examination);
  if (options.format == "junit")
    return report_junit(examination, fmt::format("{}", fmt::join(options.files, " ")));
  return report_text(examination, chosen_terminal(options));
}

}  // namespace

Exit examine_command(const Options& options) {
  using enum examiner::Examination::Verdict;
  try {
    const examiner::Examination examination = examine_with_progress(options);
    write_out(examination_as_asked(examination, options));
    return examination.verdict == right   ? Exit::done
           : examination.verdict == wrong ? Exit::failed
                                          : Exit::usage;
  } catch (const Interrupted&) {
    return Exit::interrupted;
  }
}

}  // namespace funarg
