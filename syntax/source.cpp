#include "syntax/source.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "support/text.hpp"

namespace funarg {

Source::Source(std::string name, std::string text)
    : name_(std::move(name)), text_(std::move(text)) {
  for (std::uint32_t offset = 0; offset < text_.size(); ++offset) {
    if (text_[offset] == '\n') line_starts_.push_back(offset + 1);
  }
}

std::string_view Source::text(Span span) const {
  if (span.in_library()) return {};
  return std::string_view(text_).substr(span.begin, span.end - span.begin);
}

std::string_view Source::line(std::size_t number) const {
  const std::string_view rest = std::string_view(text_).substr(line_starts_.at(number - 1));
  return rest.substr(0, rest.find('\n'));
}

Position Source::position(std::uint32_t offset) const {
  const auto next_line = std::ranges::upper_bound(line_starts_, offset);
  return {static_cast<std::size_t>(next_line - line_starts_.begin()),
          count_characters(text({*(next_line - 1), offset})) + 1};
}

std::string Source::where(Span span) const {
  if (span.in_library()) return "library";
  const auto [line, column] = position(span.begin);
  return fmt::format("{}:{}", line, column);
}

std::string Source::at(Span span) const {
  return span.in_library() ? "in the library" : "at " + where(span);
}

std::string Source::quote(Span span) const {
  constexpr std::size_t longest = 40;
  if (span.in_library()) return "a call in the library";
  const std::string_view whole = text(span);
  const std::string_view first_line = whole.substr(0, whole.find('\n'));
  const std::string shown =
      std::string(first_line) + (first_line.size() < whole.size() ? " …" : "");
  return fmt::format("`{}` {}", shorten(shown, longest), at(span));
}

}  // namespace funarg
