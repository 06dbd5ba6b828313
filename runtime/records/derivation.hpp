// The big-step derivation of a run: a tree of judgements, "in this environment, this term has this
// value".
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "syntax/ast.hpp"

namespace funarg {

struct Derivation {
  // A value as text. A function is also the environment that it was made in, if it carries that.
  struct Result {
    std::string text;
    std::optional<std::size_t> environment{};
    bool is_function = false;
  };
  // One is another with some more bindings. The first has none.
  struct Environment {
    struct Binding {
      std::string name;
      Result value;                // For a variable that is assigned, its location.
      bool is_of_library = false;  // Or it is made up.
      std::size_t location = 0;
      std::uint32_t origin = 0;
    };
    std::size_t outer = 0;
    std::vector<Binding> bindings{};
  };
  // One is another in which a location has been added or changed. The first is empty.
  struct Store {
    std::size_t before = 0;
    std::size_t location = 0;  // From 1 up.
    Result value{};
  };
  struct Judgement {
    std::size_t environment = 0;
    Term term{};
    std::string rule{};
    Result result{};  // A definition has no text, but the environment that it gives.
    std::vector<std::size_t> premises{};
    bool calls_library = false;  // The last premise is the body of one of its functions.
    std::size_t store_before = 0;
    std::size_t store_after = 0;
    // A strategy has given a variable another value than the environment and the store have for it.
    bool breaks_rule = false;
  };
  // A function without a name of its own, or with that of an earlier one.
  struct Alias {
    std::string name;
    Term code;
  };

  std::vector<Environment> environments;
  std::vector<Judgement> judgements;  // Each after its premises, so the conclusion is the last.
  std::vector<Store> stores{{}};
  std::vector<Alias> aliases{};
};

}  // namespace funarg
