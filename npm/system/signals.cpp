#include "cli/terminal/signals.hpp"

#include <array>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <utility>

#include "npm/system/host.hpp"
#include "support/interrupt.hpp"

// Whether Ctrl-C has been pressed since the last call.
extern "C" bool funarg_take_interrupt();

namespace funarg {
namespace {

bool survives_interrupts = false;
std::function<void()> tidy_up_on_interrupt;

// Passes on what a slow program has printed so far.
void flush_now_and_then() {
  using namespace std::chrono_literals;
  static auto last = std::chrono::steady_clock::now();
  if (const auto now = std::chrono::steady_clock::now(); now - last > 100ms) {
    last = now;
    flush_out();
  }
}

}  // namespace

void look_for_interrupt() {
  flush_now_and_then();
  constexpr unsigned checks_between_looks = 20'000;
  checks_until_look = checks_between_looks;
  if (!funarg_take_interrupt()) return;
  interrupt_is_pending = true;
  if (survives_interrupts) return;
  if (tidy_up_on_interrupt) tidy_up_on_interrupt();
  finish(Exit::interrupted);
}

// Each write is a message to another thread, so there are to be few.
void handle_signals() {
  static std::array<char, 1U << 16U> buffer;
  std::setvbuf(stdout, buffer.data(), output_goes_to_terminal() ? _IOLBF : _IOFBF, buffer.size());
}

void survive_interrupts() {
  survives_interrupts = true;
  ask_host({"survive", "SIGINT"});
}

void survive_signals() {
  survive_interrupts();
  ask_host({"survive", "SIGTERM", "SIGHUP", "SIGQUIT"});
}

void on_interrupt(std::function<void()> tidy_up) { tidy_up_on_interrupt = std::move(tidy_up); }

void leave(Exit status) {
  ask_host({"exit", std::to_string(static_cast<int>(status))});
  std::abort();  // There is no reply.
}

}  // namespace funarg
