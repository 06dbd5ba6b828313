#define CATCH_CONFIG_RUNNER
#include <cstdlib>

#include "support/stack.hpp"
#include "tests/catch.hpp"

int main(int count, char** words) {
  setenv("XDG_CACHE_HOME", FUNARG_CACHE, 1);  // Compiled strategies stay out of the user's cache.
  int failures = 0;
  funarg::run_on_large_stack(std::size_t{1} << 30U,
                             [&] { failures = Catch::Session().run(count, words); });
  return failures;
}
