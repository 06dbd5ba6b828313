// Before a throw, AddressSanitizer clears its marks on the stack, unless that is over 64 MB deep.
// It then takes the stale marks for faults. A sanitized build has this called in its place.
#if defined(FUNARG_SANITIZE) && defined(__linux__)
#include <pthread.h>
#include <sanitizer/asan_interface.h>

#include <cstddef>

namespace {

char* top_of_stack() {
  pthread_attr_t attributes;
  void* bottom = nullptr;
  std::size_t size = 0;
  pthread_getattr_np(pthread_self(), &attributes);
  pthread_attr_getstack(&attributes, &bottom, &size);
  pthread_attr_destroy(&attributes);
  return static_cast<char*>(bottom) + size;
}

}  // namespace

extern "C" void __real___asan_handle_no_return();

extern "C" void __wrap___asan_handle_no_return() {
  thread_local char* const top = top_of_stack();
  char* const here = static_cast<char*>(__builtin_frame_address(0));
  if (here < top) __asan_unpoison_memory_region(here, static_cast<std::size_t>(top - here));
  __real___asan_handle_no_return();
}
#endif
