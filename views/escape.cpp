#include "views/escape.hpp"

#include <initializer_list>
#include <utility>

#include "support/text.hpp"

namespace funarg {
namespace {

using Replacements = std::initializer_list<std::pair<std::string_view, std::string_view>>;

std::string replace_all(std::string_view text, Replacements replacements) {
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

}  // namespace

std::string html_text(std::string_view text) {
  return replace_all(text, {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}});
}

std::string dot_text(std::string_view text) {
  // Graphviz expands \N and its kin even here, and its XML parser refuses two non-characters.
  return replace_all(html_text(escape_controls(text)),
                     {{"\\", "\\\\"}, {"]", "&#93;"}, {"\uFFFE", "\uFFFD"}, {"\uFFFF", "\uFFFD"}});
}

std::string markdown_text(std::string_view text) {
  constexpr std::string_view active = "\\`*_[]<>&|~$#!";
  std::string escaped;
  for (const char byte : escape_controls(text)) {
    if (active.find(byte) != std::string_view::npos) escaped += '\\';
    escaped += byte;
  }
  return escaped;
}

}  // namespace funarg
