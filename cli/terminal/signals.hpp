// How the process hears of Ctrl-C, and how it ends.
#pragma once

#include <functional>

#include "cli/terminal/console.hpp"

namespace funarg {

// From here on Ctrl-C ends the process at once, keeping what it has written, and so does a reader
// that closes the pipe. Call this before any other thread starts.
void handle_signals();

// From here on Ctrl-C only ends the run in progress; see support/interrupt.hpp.
void survive_interrupts();

// And so do the other signals that ask a process to end, unless they were being ignored.
void survive_signals();

// What else to do on Ctrl-C, in place of what was given before.
void on_interrupt(std::function<void()> tidy_up);

// At once, whatever is still to be written.
[[noreturn]] void leave(Exit status);

}  // namespace funarg
