#include "cli/commands.hpp"

#include <map>

namespace funarg {

Exit carry_out(const Options& options) {
  static const std::map<std::string, Exit (*)(const Options&)> commands{
      {"run", run_command},
      {"trace", trace_command},
      {"rewrite", rewrite_command},
      {"walk", walk_command},
      {"compare", compare_command},
      {"draw", draw_command},
      {"slides", slides_command},
      {"check", check_command},
      {"show", show_command},
      {"repl", repl_command},
      {"new", new_command},
      {"grade", grade_command},
      {"distinguish", distinguish_command},
      {"quiz", quiz_command},
      {"lesson", lesson_command},
      {"kernel", kernel_command},
      {"serve", serve_command},
      {"engines", engines_command},
  };
  return commands.at(options.command)(options);
}

}  // namespace funarg
