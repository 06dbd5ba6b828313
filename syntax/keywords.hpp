// The words that the language reserves, and those of Scheme that it does without.
#pragma once

#include <span>
#include <string_view>

#include "support/error.hpp"

namespace funarg {

struct Keyword {
  std::string_view word;
  std::string_view shape;  // How its form is written, for messages.
};

std::span<const Keyword> keywords();
// Null where `word` is no keyword.
const Keyword* find_keyword(std::string_view word);

// `true`, `false` and `nil`.
bool is_constant_word(std::string_view word);

// `word` starts a Scheme form that the language lacks.
bool is_lacking_form(std::string_view word);
// The error that names such a form, and says what to write instead.
Error lacking_form(std::string_view word, Span span);

}  // namespace funarg
