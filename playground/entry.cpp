// What joins the toolkit to the page's worker.

#include <cstdint>
#include <string>

#include "support/error.hpp"
#include "support/interrupt.hpp"
#include "support/process.hpp"
#include "support/stack.hpp"
#include "toolkit/service/service.hpp"

// The answer lasts until the next call. WebAssembly cannot see the browser's own stack, which is
// small. But the stack that it keeps in its memory grows along with that, so allowing it only
// `room` bytes stops a recursion in time.
extern "C" const char* funarg_answer(const char* request, std::size_t room) {
  funarg::stack_floor = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - room;

  static funarg::Service service([](const std::string& /*printed*/) {});
  static std::string answer;
  answer = service.answer(request);
  return answer.c_str();
}

namespace funarg {

void stack_exhausted() {
  throw Error(ErrorKind::limit,
              "the calls go deeper than this browser's stack has room for, which is no fault of "
              "the program");
}

// A browser can start no program, and the toolkit already copes with one that will not start.
// NOLINTNEXTLINE(performance-unnecessary-value-param): the declaration is not ours to change.
std::optional<Finished> run_process(std::vector<std::string> /*command*/,
                                    std::string_view /*input*/) {
  return std::nullopt;
}

// The page stops a run by ending its worker.
void look_for_interrupt() {}

}  // namespace funarg
