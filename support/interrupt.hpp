// Ctrl-C in a session, which has to end the run but not the process.
#pragma once

#include <atomic>

namespace funarg {

// It is no `Error`, so it passes through the engines and reaches whoever started the run.
struct Interrupted {};

// Any thread may set this. Whoever catches `Interrupted` clears it.
inline constinit std::atomic<bool> interrupt_is_pending = false;

[[noreturn, gnu::noinline, gnu::cold]] inline void throw_interrupted() { throw Interrupted(); }

// WebAssembly has no other thread, so there a run looks for itself, every so many checks. Each
// program that is built for it says how.
void look_for_interrupt();
inline constinit unsigned checks_until_look = 1;

inline void check_interrupt() {
#ifdef __EMSCRIPTEN__
  if (--checks_until_look != 0) [[likely]]
    return;
  look_for_interrupt();
#endif
  if (interrupt_is_pending.load(std::memory_order_relaxed)) throw_interrupted();
}

}  // namespace funarg
