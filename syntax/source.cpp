#include "syntax/source.hpp"

#include <utility>

#include <fmt/format.h>
#include <range/v3/algorithm/upper_bound.hpp>

#include "support/text.hpp"

namespace funarg {

Source::Source(std::string name, std::string text, Notation notation)
    : name_(std::move(name)), text_(std::move(text)), notation_(notation) {
  find_lines(0);
}

std::uint32_t Source::append(std::string_view text, const std::string& file) {
  const std::size_t start = text_.size();
  const std::size_t first_line = line_starts_.size();
  text_.append(text).append(text.ends_with('\n') ? "" : "\n");
  find_lines(start);
  if (!file.empty()) inserts_.push_back({file, first_line, line_starts_.size()});
  return static_cast<std::uint32_t>(start);
}

void Source::find_lines(std::size_t from) {
  for (auto offset = static_cast<std::uint32_t>(from); offset < text_.size(); ++offset) {
    if (text_[offset] == '\n') line_starts_.push_back(offset + 1);
    if ((offset + 1) % stride == 0)
      characters_.push_back(characters_.back() +
                            count_characters(text({offset + 1 - stride, offset + 1})));
  }
}

const Source::Insert* Source::insert_at(std::size_t line) const {
  const auto found = ranges::upper_bound(inserts_, line, {}, &Insert::end_line);
  return found != inserts_.end() && found->first_line <= line ? &*found : nullptr;
}

std::size_t Source::shown_number(std::size_t line) const {
  return insert_at(line) ? line - insert_at(line)->first_line + 1 : line;
}

std::string_view Source::text(Span span) const {
  if (span.in_library()) return {};
  return std::string_view(text_).substr(span.begin, span.end - span.begin);
}

std::string_view Source::line(std::size_t number) const {
  const std::size_t end = number < line_starts_.size() ? line_starts_[number] - 1 : text_.size();
  return text({line_starts_.at(number - 1), static_cast<std::uint32_t>(end)});
}

std::size_t Source::line_number(std::uint32_t offset) const {
  return static_cast<std::size_t>(ranges::upper_bound(line_starts_, offset) - line_starts_.begin());
}

std::size_t Source::characters_before(std::uint32_t offset) const {
  return characters_[offset / stride] + count_characters(text({offset - offset % stride, offset}));
}

Position Source::position(std::uint32_t offset) const {
  const std::size_t number = line_number(offset);
  return {number, characters_before(offset) - characters_before(line_starts_[number - 1]) + 1};
}

std::string Source::where(Span span) const {
  if (span.in_library()) return "library";
  const auto [line, column] = position(span.begin);
  const std::string file = insert_at(line) ? insert_at(line)->file + ":" : "";
  return fmt::format("{}{}:{}", file, shown_number(line), column);
}

std::string Source::place(Span span) const {
  const bool is_named = !span.in_library() && insert_at(line_number(span.begin));
  return is_named ? where(span) : name_ + ":" + where(span);
}

std::string Source::at(Span span) const {
  return span.in_library() ? "in the library" : "at " + where(span);
}

std::string Source::name_of(Name name) const {
  std::string typed = name.text();
  if (notation_ != Notation::infix || typed.size() < 2) return typed;
  if (typed.ends_with('!') || typed.ends_with('\'')) typed.pop_back();
  std::replace(typed.begin(), typed.end(), '-', '_');
  return typed;
}

std::string Source::on_one_line(Span span) const {
  const std::string_view comment = notation_ == Notation::infix ? "//" : ";";
  std::string line;
  bool in_string = false;
  for (std::string_view rest = text(span); !rest.empty(); rest.remove_prefix(1)) {
    if (!in_string && rest.starts_with(comment))
      rest.remove_prefix(std::min(rest.find('\n'), rest.size()));
    if (rest.empty()) break;
    if (rest[0] == '"' && !line.ends_with('\\')) in_string = !in_string;
    const bool is_space = rest[0] == ' ' || rest[0] == '\n' || rest[0] == '\t';
    if (!is_space || !line.ends_with(' ')) line += is_space ? ' ' : rest[0];
  }
  return line;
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
