// The commands. Each turns options into a call of the toolkit, and its answer into text.
#pragma once

#include "cli/options.hpp"
#include "cli/terminal/console.hpp"

namespace funarg {

// The one that the options name.
Exit carry_out(const Options& options);

// All those that are a `Request` about a program or about rules.
Exit request_command(const Options& options);
Exit compare_several(const Options& options, const Plan& plan);

Exit new_command(const Options& options);
Exit grade_command(const Options& options);
Exit examine_command(const Options& options);
Exit distinguish_command(const Options& options);
Exit quiz_command(const Options& options);
Exit repl_command(const Options& options);
Exit lesson_command(const Options& options);
Exit kernel_command(const Options& options);
Exit serve_command(const Options& options);

}  // namespace funarg
