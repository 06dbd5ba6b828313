// `compare` on several files.
#include <algorithm>

#include "cli/commands.hpp"
#include "cli/files/input.hpp"
#include "cli/presenter.hpp"
#include "toolkit/compare/comparison_table.hpp"
#include "toolkit/load/load.hpp"
#include "toolkit/service/json.hpp"

namespace funarg {

// A file that cannot be read or parsed keeps its row, and leaves the others whole.
Exit compare_several(const Options& options, const Plan& plan) {
  if (options.explain) throw UsageError("--explain takes one program");
  if (options.text) throw UsageError("`compare` takes files or -e, but not both");
  Table matrix = empty_matrix(plan.engines);
  std::string costs;
  std::vector<std::string> answers;
  Exit worst = Exit::done;
  for (const std::string& file : options.files) {
    Options one = options;
    one.files = {file};
    Script script{{"funarg", ""}, {}};
    try {
      script.source = read_source(one, options.notation);
      script.program = load_for(plan, script.source);
      report(forewarnings(plan, script), script.source);
      const auto comparison = std::get<Comparison>(answer_for(plan, script));
      matrix.rows.push_back(matrix_row(file, comparison));
      if (options.stats)
        costs += "\n" + table_as_asked(statistics_table(comparison, file), options);
      if (options.json) answers.push_back(json::answer(comparison, script.source));
    } catch (const Error& error) {
      worst = std::max(worst, report(error, script.source));
      matrix.rows.push_back({{{file}, {"error " + std::string(spelling(error.kind)), Tone::bad}}});
      answers.push_back(json::ill_formed(plan, error, script.source));
    } catch (const UsageError& error) {
      report(error);
      worst = std::max(worst, Exit::usage);
      matrix.rows.push_back({{{file}, {"unreadable", Tone::bad}}});
      answers.push_back(json::wrong_usage(error));
    }
  }
  write_out(options.json ? json::by_file(options.files, answers)
                         : table_as_asked(matrix, options) + costs);
  return worst;
}

}  // namespace funarg
