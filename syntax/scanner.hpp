// The scanner: from characters to tokens. It also undoes what word processors and slides do to
// pasted code, such as curly quotes and no-break spaces.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "support/span.hpp"

namespace funarg {

struct Token {
  enum class Kind : std::uint8_t { open, close, quote, skip_next, word, string, end };

  Kind kind;
  Span span;
  std::string text;
};

class Scanner {
 public:
  Scanner(std::string_view text, std::uint32_t origin);

  Token next();

 private:
  [[nodiscard]] bool at_end() const { return offset_ == text_.size(); }
  [[nodiscard]] bool at(std::string_view ahead) const;
  [[nodiscard]] char32_t peek() const;
  char32_t take();
  [[nodiscard]] Span span_from(std::size_t start) const;

  void skip_blanks();
  void skip_line();
  void skip_block_comment();
  Token word();
  Token string();
  char32_t escape();
  [[noreturn]] void reject_character();

  std::string_view text_;
  std::uint32_t origin_;
  std::size_t offset_ = 0;
};

}  // namespace funarg
