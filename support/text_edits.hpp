// Text with some of its bytes changed or dropped.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

namespace funarg {

using TextReplacements = std::initializer_list<std::pair<std::string_view, std::string_view>>;

// In one pass, so that what has been put in is never replaced.
std::string replace_all(std::string_view text, TextReplacements replacements);

// Only ASCII letters change.
std::string lower_case(std::string text);

// Without the spaces, tabs and carriage returns at its ends.
std::string_view trimmed(std::string_view text);

}  // namespace funarg
