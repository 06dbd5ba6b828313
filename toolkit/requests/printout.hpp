// A program's output as it comes, and then its value on a line of its own.
#pragma once

#include <optional>
#include <string>
#include <utility>

#include "runtime/outcome.hpp"
#include "runtime/primitive.hpp"

namespace funarg {

class Printout {
 public:
  explicit Printout(Output write) : write_(std::move(write)) {}

  Output output() {
    return [this](std::string_view text) {
      write_(text);
      if (!text.empty()) last_ = text.back();
    };
  }

  // Where each value is printed, the last follows the output as closely as the others do.
  void add_value(const Outcome& outcome) {
    const Dialect dialect = Dialect::current;
    if (!outcome.has_value_to_print(last_.has_value())) return;
    if (dialect.shows_no_value && !dialect.shows_each) return;
    if (!dialect.shows_each) end_line();
    output()(outcome.value + "\n");
  }

  void end_line() {
    if (last_ && *last_ != '\n') output()("\n");
  }

 private:
  Output write_;
  std::optional<char> last_;
};

}  // namespace funarg
