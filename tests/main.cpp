#define CATCH_CONFIG_RUNNER
#include "support/stack.hpp"
#include "tests/catch.hpp"

int main(int count, char** words) {
  int failures = 0;
  funarg::run_on_large_stack(std::size_t{1} << 30U,
                             [&] { failures = Catch::Session().run(count, words); });
  return failures;
}
