// The machine's loop. Each instruction's code ends in a jump of its own to the next one's, which a
// processor predicts better than the one shared jump of a `switch`. That needs labels as values, an
// extension of GCC and Clang.
#include <algorithm>
#include <array>
#include <iterator>

#include "bytecode/registers/processor.hpp"

#pragma GCC diagnostic ignored "-Wpedantic"

namespace funarg::registers {

// A JavaScript engine compiles a function well only once it has seen it run, and uses that code
// from the next call on. So there the loop pauses, whenever it is about to look for an interrupt.
constexpr bool may_pause_after([[maybe_unused]] Op op) {
#ifdef __EMSCRIPTEN__
  return op == Op::call || op == Op::tail_call || op == Op::again || op == Op::jump ||
         gives_boolean(shortcut_of(op));
#else
  return false;
#endif
}

[[gnu::flatten]] bool Machine::dispatch() {
  static_assert(modes == 8);
// NOLINTNEXTLINE(bugprone-macro-parentheses): a label cannot stand in them.
#define FUNARG_LABELS(name) \
  &&name##0, &&name##1, &&name##2, &&name##3, &&name##4, &&name##5, &&name##6, &&name##7,
  static const void* const handlers[] = {FUNARG_ALL_REGISTER_OPS(FUNARG_LABELS)};
#undef FUNARG_LABELS
  // Where steps count, each goes by way of the counter. So the others pay nothing for that.
  std::array<const void*, std::size(handlers)> detours;  // NOLINT(*-member-init)
  if (counts_steps_) detours.fill(&&count_step);
  const void* const* const labels = counts_steps_ ? detours.data() : handlers;

  Processor processor(*this);
  goto* labels[processor.handler()];

count_step:
  budget_.count_step();
  goto* handlers[processor.handler()];

#define FUNARG_RUN(name, mode)                                           \
  processor.name(processor.operands<mode>());                            \
  if constexpr (Op::name == Op::halt) return true;                       \
  if (may_pause_after(Op::name) && checks_until_look == 1) return false; \
  goto* labels[processor.handler()];
// The copy for floats is the same code, of which the test lets the compiler drop most.
// clang-format off
#define FUNARG_HANDLER(name, mode, on_floats) \
  name##on_floats: { \
    if (is_arithmetic(Op::name) && processor.has_floats<mode>()) [[likely]] { \
      FUNARG_RUN(name, on_floats) \
    } \
  } \
  name##mode: FUNARG_RUN(name, mode)
// clang-format on
#define FUNARG_HANDLERS(name) \
  FUNARG_HANDLER(name, 0, 4)  \
  FUNARG_HANDLER(name, 1, 5) FUNARG_HANDLER(name, 2, 6) FUNARG_HANDLER(name, 3, 7)
  FUNARG_ALL_REGISTER_OPS(FUNARG_HANDLERS)
#undef FUNARG_HANDLERS
#undef FUNARG_HANDLER
#undef FUNARG_RUN
}

}  // namespace funarg::registers
