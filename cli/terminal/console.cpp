#include "cli/terminal/console.hpp"

#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstdio>
#include <cstring>

#include "cli/terminal/device.hpp"
#include "cli/terminal/signals.hpp"
#include "support/process.hpp"

namespace funarg {
namespace {

[[noreturn]] void output_failed() {
  if (errno == EPIPE) leave(Exit::done);
  std::fprintf(stderr, "funarg: cannot write the output: %s\n", std::strerror(errno));
  leave(Exit::usage);
}

std::atomic<bool> has_written = false;

Terminal terminal_at(int descriptor) {
  Terminal terminal;
  if (!is_terminal(descriptor)) return terminal;
  terminal.colour = !setting("NO_COLOR") && setting("TERM") != "dumb";
  if (const ScreenSize size = screen_size(descriptor); size.columns > 0) {
    terminal.width = size.columns;
    terminal.height = size.rows;
  }
  return terminal;
}

}  // namespace

void flush_out() {
  if (std::fflush(stdout) != 0) output_failed();
}

void write_out(std::string_view text) {
  if (text.empty()) return;
  has_written = true;
  if (std::fwrite(text.data(), text.size(), 1, stdout) != 1) output_failed();
}

bool has_written_out() { return has_written; }

void write_err(std::string_view text) {
  flush_out();  // So that the two streams keep their order where they meet.
  if (!text.empty()) std::fwrite(text.data(), text.size(), 1, stderr);
}

void finish(Exit status) {
  flush_out();
  leave(status);
}

bool is_at_prompt() { return is_terminal(STDIN_FILENO) && output_goes_to_terminal(); }

bool output_goes_to_terminal() { return is_terminal(STDOUT_FILENO); }

bool errors_go_to_terminal() { return is_terminal(STDERR_FILENO); }

Terminal out_terminal() { return terminal_at(STDOUT_FILENO); }

Terminal err_terminal() { return terminal_at(STDERR_FILENO); }

}  // namespace funarg
