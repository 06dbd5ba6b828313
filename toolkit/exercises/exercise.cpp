#include "toolkit/exercises/exercise.hpp"

#include <algorithm>
#include <charconv>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "support/text.hpp"
#include "support/text_edits.hpp"
#include "support/usage_error.hpp"
#include "toolkit/course/course.hpp"
#include "toolkit/engines/lisp/lisp_strategy.hpp"

namespace funarg {
namespace {

std::string without_lines(std::string_view text, std::initializer_list<std::string_view> starts) {
  std::string kept;
  for (const std::string_view line : split_lines(text)) {
    const bool goes = std::any_of(starts.begin(), starts.end(),
                                  [&](auto start) { return line.starts_with(start); });
    if (!goes && !(line.empty() && kept.empty())) kept.append(line) += '\n';
  }
  return kept;
}

}  // namespace

std::vector<std::string> Exercise::all(std::string_view name) const {
  std::vector<std::string> values;
  for (const auto& [key, value] : fields) {
    if (key == name) values.push_back(value);
  }
  return values;
}

std::string Exercise::field(std::string_view name, std::string_view otherwise) const {
  const std::vector<std::string> values = all(name);
  return values.empty() ? std::string(otherwise) : values[0];
}

std::string Exercise::text(std::string_view name) const {
  std::string lines;
  for (const std::string& line : all(name))
    lines += line.starts_with('@') ? without_lines(example_files().at(line.substr(1)),
                                                   {"; expect", "; output", "; try"})
                                   : line + "\n";
  return lines;
}

Notation Exercise::notation() const {
  return kind == "rules" || !field("term").empty() ? Notation::ari : Notation::lisp;
}

std::string Exercise::start() const {
  if (kind != "strategy") return text("start");
  // Its comments would describe what the slip has changed.
  std::string twin = without_lines(lisp_twin_of(find_engine(field("from"))), {";"});
  for (const std::string& slip : all("slip")) {
    const auto [sound, broken] = sides_of(slip);
    twin = replace_all(twin, {{sound, broken}});
  }
  return twin;
}

std::pair<std::string, std::string> sides_of(const std::string& field, std::string_view between) {
  const std::size_t at = field.find(between);
  return {field.substr(0, at), at == std::string::npos ? "" : field.substr(at + between.size())};
}

std::vector<Exercise> exercises_of(std::size_t lesson) {
  constexpr std::string_view opening = "<!-- check: ";
  std::vector<Exercise> found;
  bool is_in_list = false;
  bool is_in_comment = false;
  std::size_t number = 0;
  for (const std::string_view whole : split_lines(lesson_numbered(lesson).markdown)) {
    const std::string line(trimmed(whole));
    if (whole.starts_with("## ")) is_in_list = whole == "## Exercises";
    if (is_in_list) std::from_chars(whole.data(), whole.data() + whole.size(), number);
    if (line.starts_with(opening)) {
      found.push_back({number, line.substr(opening.size())});
    } else if (is_in_comment && line != "-->") {
      found.back().fields.push_back(sides_of(line, ": "));
    }
    is_in_comment = line.starts_with(opening) || (is_in_comment && line != "-->");
  }
  return found;
}

Exercise find_exercise(std::size_t lesson, std::size_t number) {
  std::vector<std::size_t> numbers;
  for (Exercise& exercise : exercises_of(lesson)) {
    if (exercise.number == number) return std::move(exercise);
    if (exercise.number > 0) numbers.push_back(exercise.number);
  }
  throw UsageError(
      fmt::format("lesson {} has no exercise {} that can be checked", lesson, number),
      fmt::format("choose from {}, or 0 for its prediction", fmt::join(numbers, ", ")));
}

}  // namespace funarg
