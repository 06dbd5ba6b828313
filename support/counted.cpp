#include "support/counted.hpp"

#include <vector>

namespace funarg {
namespace {

int depth_of_freeing = 0;
std::size_t postponed_count = 0;

// Never destroyed, since static objects may release references while the process exits.
std::vector<const Counted*>& postponed() {
  static auto& objects = *new std::vector<const Counted*>;
  return objects;
}

[[gnu::noinline]] void postpone(const Counted* unused) {
  postponed().push_back(unused);
  ++postponed_count;
}

[[gnu::noinline]] void free_postponed() {
  while (postponed_count > 0) {
    const Counted* next = postponed()[--postponed_count];
    postponed().pop_back();
    delete next;
  }
}

}  // namespace

// Freeing the head of a long list frees its tail, and so on. Past a few levels the rest is put off
// until the stack has unwound, so that no length of chain can overflow it. A processor also
// predicts returns only about that deep.
void Counted::destroy(const Counted* unused) noexcept {
  constexpr int deepest = 8;
  if (depth_of_freeing == deepest) return postpone(unused);
  ++depth_of_freeing;
  delete unused;
  if (postponed_count > 0 && depth_of_freeing == 1) free_postponed();
  --depth_of_freeing;
}

}  // namespace funarg
