// Ctrl-C in a session, which has to end the run but not the process.
#pragma once

#include <atomic>

namespace funarg {

// It is no `Error`, so it passes through the engines and reaches whoever started the run.
struct Interrupted {};

// Any thread may set this. Whoever catches `Interrupted` clears it.
inline constinit std::atomic<bool> interrupt_is_pending = false;

[[noreturn, gnu::noinline, gnu::cold]] inline void throw_interrupted() { throw Interrupted(); }

inline void check_interrupt() {
  if (interrupt_is_pending.load(std::memory_order_relaxed)) throw_interrupted();
}

}  // namespace funarg
