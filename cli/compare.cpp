// `compare`.
#include "cli/commands.hpp"
#include "cli/input.hpp"
#include "toolkit/comparison_table.hpp"
#include "toolkit/json.hpp"

namespace funarg {

Exit compare_command(const Options& options) {
  const std::vector<const Engine*> engines = chosen_engines(options);
  return with_program(options, nullptr, [&](const Input& input) {
    const Comparison comparison =
        compare(input.source, input.program, engines, chosen_limits(options, steps_for_comparing));
    write_out(options.json ? json::compare(comparison, input.source)
                           : table_text(comparison_table(comparison), chosen_terminal(options)));
    return Exit::done;
  });
}

}  // namespace funarg
