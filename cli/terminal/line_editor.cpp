#include "cli/terminal/line_editor.hpp"

#include <utility>

#include "cli/terminal/console.hpp"
#include "support/process.hpp"
#include "support/text.hpp"

namespace funarg {

LineEditor::LineEditor(Completer completer) : completer_(std::move(completer)) {}

void LineEditor::remember(const std::string& entry) {
  const std::string trimmed = entry.substr(0, entry.find_last_not_of(" \n") + 1);
  if (!trimmed.empty()) add_to_history(trimmed);
}

LineEditor::Completion LineEditor::complete(const std::string& before_cursor) const {
  const std::string prefix = before_cursor.substr(before_cursor.find_last_of(" \t\n()[]'\",;") + 1);
  const std::vector<std::string> names =
      prefix.empty() ? std::vector<std::string>() : completer_(prefix);
  if (names.empty()) return {"  "};  // It is a tab in pasted text, or an indent.
  std::string_view common = names.front();
  while (!names.back().starts_with(common))
    common = take_characters(common, count_characters(common) - 1);
  if (names.size() == 1 || common.size() > prefix.size())
    return {std::string(common.substr(prefix.size()))};
  std::string choices;
  for (const std::string& name : names) choices += name + " ";
  return {"", out_terminal().paragraph(choices, 0)};
}

std::filesystem::path LineEditor::history_path() {
  if (const auto state = setting("XDG_STATE_HOME")) return *state + "/funarg/history";
  return setting("HOME") ? *setting("HOME") + "/.local/state/funarg/history" : "";
}

}  // namespace funarg
