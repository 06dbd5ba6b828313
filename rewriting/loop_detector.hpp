// Notices a run that has come round to where it was, without ever building the whole term.
//
// It keeps one earlier state, and replaces it after twice as many steps each time (Brent's
// method). The state is the same where the redex is, and neither context nor store has changed.
#pragma once

#include <cstddef>

#include "rewriting/reducer.hpp"
#include "support/deprecated.hpp"

namespace funarg {

class LoopDetector {
 public:
  // Call once for each redex. Throws a `limit` error where the state is the one kept.
  void check(Reducer& reducer);

 private:
  struct State {
    Term redex;
    std::size_t layers = 0;
    std::size_t serial = 0;
    std::size_t clock = 0;
  };

  State kept_;
  std::size_t calls_ = 0;
  std::size_t next_replacement_ = 1;
};

using LoopWatch FUNARG_DEPRECATED = LoopDetector;

}  // namespace funarg
