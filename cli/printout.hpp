// A program's output as it comes, and then its value on a line of its own.
#pragma once

#include <optional>
#include <string>

#include "cli/console.hpp"
#include "runtime/primitive.hpp"

namespace funarg {

class Printout {
 public:
  Output output() {
    return [this](std::string_view text) {
      write_out(text);
      if (!text.empty()) last_ = text.back();
    };
  }

  // The `nil` of a program that has printed something would only be noise.
  void add_value(const std::string& value) {
    if (value.empty() || (last_ && value == "nil")) return;
    end_line();
    write_out(value + "\n");
  }

  void end_line() {
    if (last_ && *last_ != '\n') output()("\n");
  }

 private:
  std::optional<char> last_;
};

}  // namespace funarg
