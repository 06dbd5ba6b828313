// The commands. Each turns options into a call of the toolkit, and its answer into text.
#pragma once

#include "cli/console.hpp"
#include "cli/options.hpp"

namespace funarg {

// The one that the options name.
Exit carry_out(const Options& options);

Exit run_command(const Options& options);
Exit trace_command(const Options& options);
Exit rewrite_command(const Options& options);
Exit walk_command(const Options& options);
Exit slides_command(const Options& options);
Exit compare_command(const Options& options);
Exit draw_command(const Options& options);
Exit new_command(const Options& options);
Exit grade_command(const Options& options);
Exit distinguish_command(const Options& options);
Exit quiz_command(const Options& options);
Exit check_command(const Options& options);
Exit show_command(const Options& options);
Exit repl_command(const Options& options);
Exit lesson_command(const Options& options);
Exit kernel_command(const Options& options);
Exit serve_command(const Options& options);
Exit engines_command(const Options& options);

}  // namespace funarg
