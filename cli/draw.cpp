// `draw`.
#include "cli/commands.hpp"
#include "cli/input.hpp"
#include "support/files.hpp"
#include "toolkit/json.hpp"
#include "views/ast_diagram.hpp"
#include "views/graphviz.hpp"

namespace funarg {

Exit draw_command(const Options& options) {
  const std::string format = options.output ? picture_format(*options.output) : "dot";
  return with_program(options, nullptr, [&](const Input& input) {
    const std::string dot = ast_diagram(*input.program.body, {.elides = !options.full});
    std::vector<std::string> files;
    if (options.output) write_file(files.emplace_back(*options.output), render(dot, format));
    if (options.json) write_out(json::drawing(dot, files));
    if (!options.json && !options.output) write_out(dot);
    return Exit::done;
  });
}

}  // namespace funarg
