#include "support/stack.hpp"

#include <pthread.h>

#include <algorithm>
#include <exception>

#include "support/advice.hpp"
#include "support/error.hpp"
#include "support/memory.hpp"

namespace funarg {
namespace {

// Left below the floor for the work between two checks, and for throwing the error.
constexpr std::size_t reserve = std::size_t{4} << 20U;
constexpr std::size_t smallest_stack = 4 * reserve;

struct Launch {
  const std::function<void()>& job;
  std::size_t bytes;
  std::exception_ptr failure;
};

void* run_job(void* argument) {
  auto& launch = *static_cast<Launch*>(argument);
  const auto top = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  stack_floor = top - launch.bytes + reserve;
  try {
    launch.job();
  } catch (...) {
    launch.failure = std::current_exception();
  }
  return nullptr;
}

bool run_in_thread(Launch& launch) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_t thread{};
  const bool started = pthread_attr_setstacksize(&attributes, launch.bytes) == 0 &&
                       pthread_create(&thread, &attributes, run_job, &launch) == 0;
  pthread_attr_destroy(&attributes);
  if (started) pthread_join(thread, nullptr);
  return started;
}

}  // namespace

void run_on_large_stack(std::size_t bytes, const std::function<void()>& job) {
  Launch launch{job, std::max(bytes, smallest_stack), nullptr};
  // A system that refuses so large a stack may grant a smaller one.
  while (!run_in_thread(launch)) {
    launch.bytes /= 2;
    if (launch.bytes < smallest_stack) Memory::exhausted();
  }
  if (launch.failure) std::rethrow_exception(launch.failure);
}

void stack_exhausted() {
  throw Error(Limit::memory, reader_has_command_line
                                 ? "the program nests more deeply than --max-memory has room for"
                                 : "the program nests more deeply than the stack has room for");
}

}  // namespace funarg
