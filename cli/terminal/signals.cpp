#include "cli/terminal/signals.hpp"

#include <poll.h>
#include <unistd.h>

#include <atomic>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <mutex>
#include <thread>

#include "support/interrupt.hpp"

namespace funarg {
namespace {

std::atomic<bool> survives_interrupts = false;
std::mutex tidying;
std::function<void()> tidy_up_on_interrupt;

// Passes on what a slow program has printed so far, and notices a reader that has gone.
[[noreturn]] void keep_flushing() {
  using namespace std::chrono_literals;
  while (true) {
    std::this_thread::sleep_for(100ms);
    flush_out();
    // Until it has written, a closed pipe is no reason to stop: it may only have a file to write.
    pollfd out{STDOUT_FILENO, 0, 0};
    if (has_written_out() && poll(&out, 1, 0) == 1 && (out.revents & POLLERR) != 0)
      leave(Exit::done);
  }
}

[[noreturn]] void await_interrupt(sigset_t interrupt) {
  using namespace std::chrono_literals;
  int signal = 0;
  while (sigwait(&interrupt, &signal) == 0 && survives_interrupts) interrupt_is_pending = true;
  // Flushing waits for the reader, who may never read.
  std::thread([] {
    std::this_thread::sleep_for(300ms);
    leave(Exit::interrupted);
  }).detach();
  const std::lock_guard lock(tidying);
  if (tidy_up_on_interrupt) tidy_up_on_interrupt();
  std::fflush(stdout);
  leave(Exit::interrupted);
}

}  // namespace

void handle_signals() {
  std::signal(SIGPIPE, SIG_IGN);
  sigset_t interrupt;
  sigemptyset(&interrupt);
  sigaddset(&interrupt, SIGINT);
  pthread_sigmask(SIG_BLOCK, &interrupt, nullptr);
  std::thread(await_interrupt, interrupt).detach();
  std::thread(keep_flushing).detach();
}

void survive_interrupts() { survives_interrupts = true; }

void survive_signals() {
  survive_interrupts();
  for (const int signal : {SIGTERM, SIGHUP, SIGQUIT}) {
    if (std::signal(signal, [](int) { interrupt_is_pending = true; }) == SIG_IGN)
      std::signal(signal, SIG_IGN);
  }
}

void on_interrupt(std::function<void()> tidy_up) {
  const std::lock_guard lock(tidying);
  tidy_up_on_interrupt = std::move(tidy_up);
}

void leave(Exit status) { std::_Exit(static_cast<int>(status)); }

}  // namespace funarg
