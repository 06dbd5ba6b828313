// The scanner: from characters to the tokens of S-expressions.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "syntax/cursor.hpp"

namespace funarg {

struct Token {
  enum class Kind : std::uint8_t { open, close, quote, skip_next, word, string, end };

  Kind kind;
  Span span;
  std::string text;
};

class Scanner : Cursor {
 public:
  Scanner(std::string_view text, std::uint32_t origin);

  Token next();

 private:
  static bool ends_word(char32_t code);

  void skip_blanks();
  void skip_block_comment();
  Token word();
  [[noreturn]] void reject_character();
};

}  // namespace funarg
