#include "support/counted.hpp"

#include <vector>

namespace funarg {

// Freeing the head of a long list frees its tail, and so on. Past a few levels the rest is put off
// until the stack has unwound, so that no length of chain can overflow it.
void Counted::destroy(const Counted* unused) noexcept {
  constexpr int deepest = 64;
  static int depth = 0;
  // Never destroyed, since static objects may release references while the process exits.
  static auto& postponed = *new std::vector<const Counted*>;

  if (depth == deepest) return postponed.push_back(unused);
  ++depth;
  delete unused;
  while (depth == 1 && !postponed.empty()) {
    const Counted* next = postponed.back();
    postponed.pop_back();
    delete next;
  }
  --depth;
}

}  // namespace funarg
