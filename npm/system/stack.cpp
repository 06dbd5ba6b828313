#include "support/stack.hpp"

#include "support/error.hpp"

extern "C" std::uintptr_t emscripten_stack_get_end();

namespace funarg {

// Its size is fixed when the command is linked. Node.js keeps a second one, for return addresses
// and locals, which the launcher makes the larger of the two.
void run_on_large_stack(std::size_t /*bytes*/, const std::function<void()>& job) {
  constexpr std::size_t reserve = std::size_t{4} << 20U;
  stack_floor = emscripten_stack_get_end() + reserve;
  job();
}

void stack_exhausted() {
  throw Error(ErrorKind::limit, "the program nests more deeply than Node.js's stack allows");
}

}  // namespace funarg
