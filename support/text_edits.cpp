#include "support/text_edits.hpp"

#include <algorithm>
#include <cctype>

namespace funarg {

std::string replace_all(std::string_view text, TextReplacements replacements) {
  std::string replaced;
  while (!text.empty()) {
    std::pair step{text.substr(0, 1), text.substr(0, 1)};
    for (const auto& replacement : replacements) {
      if (text.starts_with(replacement.first)) step = replacement;
    }
    text.remove_prefix(step.first.size());
    replaced += step.second;
  }
  return replaced;
}

std::string lower_case(std::string text) {
  for (char& c : text) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return text;
}

std::string_view trimmed(std::string_view text) {
  const std::size_t start = std::min(text.find_first_not_of(" \t\r"), text.size());
  return text.substr(start, text.find_last_not_of(" \t\r") + 1 - start);
}

}  // namespace funarg
