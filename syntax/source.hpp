// The text of a program, and the lines and columns in it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "support/span.hpp"

namespace funarg {

// Both count from 1, and a column counts characters.
struct Position {
  std::size_t line;
  std::size_t column;
};

class Source {
 public:
  // `text` is UTF-8 with "\n" line ends, as `decode` gives it.
  Source(std::string name, std::string text);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] std::string_view text(Span span) const;
  [[nodiscard]] std::string_view line(std::size_t number) const;
  [[nodiscard]] Position position(std::uint32_t offset) const;
  // "LINE:COLUMN", or "library" for a span that is not in this text.
  [[nodiscard]] std::string where(Span span) const;
  // For use in a sentence: "at 2:5", and "`(f 1)` at 2:5".
  [[nodiscard]] std::string at(Span span) const;
  [[nodiscard]] std::string quote(Span span) const;

 private:
  std::string name_;
  std::string text_;
  std::vector<std::uint32_t> line_starts_{0};
};

}  // namespace funarg
