// The process's standard streams, and how it ends when nobody is listening any more.
#pragma once

#include <string_view>

#include "views/terminal.hpp"

namespace funarg {

// The public exit statuses.
enum class Exit : int { done = 0, failed = 1, usage = 2, limit = 3, interrupted = 130 };

void flush_out();
void write_out(std::string_view text);
bool has_written_out();
void write_err(std::string_view text);
// Ends the process, with `status` unless the last of the output cannot be written.
[[noreturn]] void finish(Exit status);

// Both standard input and standard output are a terminal.
bool is_at_prompt();
bool output_goes_to_terminal();
bool errors_go_to_terminal();
Terminal out_terminal();
Terminal err_terminal();

}  // namespace funarg
