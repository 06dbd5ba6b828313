// The line editor, by Node.js's readline.
#include <utility>

#include "cli/terminal/console.hpp"
#include "cli/terminal/line_editor.hpp"
#include "npm/system/host.hpp"
#include "support/files.hpp"
#include "support/interrupt.hpp"
#include "support/text.hpp"
#include "support/usage_error.hpp"

namespace funarg {
namespace {

class NodeEditor final : public LineEditor {
 public:
  explicit NodeEditor(Completer completer) : LineEditor(std::move(completer)) {}

  std::optional<std::string> read_line(std::string prompt) override {
    flush_out();
    std::vector<std::string> event = ask_host({"readLine", prompt, saved_lines()});
    while (event.at(0) == "tab") {
      const auto [inserted, choices] = complete(event.at(1));
      event = ask_host({"complete", inserted, choices});
    }
    if (event[0] == "interrupt") throw Interrupted();
    return event[0] == "line" ? std::optional(event.at(1) + "\n") : std::nullopt;
  }

 private:
  // It is read afresh each time, since another prompt may be adding to it too.
  [[nodiscard]] std::string saved_lines() const {
    try {
      return read_file(file_);
    } catch (const UsageError&) {
      return unsaved_;
    }
  }

  void add_to_history(const std::string& entry) override {
    constexpr std::size_t lines_kept = 1000;
    const std::string all = saved_lines() + entry;
    const std::vector<std::string_view> lines = split_lines(all);
    unsaved_.clear();
    for (std::size_t i = lines.size() - std::min(lines.size(), lines_kept); i < lines.size(); ++i)
      unsaved_.append(lines[i]) += '\n';
    std::error_code ignored;
    std::filesystem::create_directories(file_.parent_path(), ignored);
    try {
      write_file(file_, unsaved_);
    } catch (const UsageError&) {
      file_.clear();
    }
  }

  // Readline edits one line, where libedit's file holds whole entries.
  std::filesystem::path file_ = history_path().empty() ? "" : history_path() += "-lines";
  std::string unsaved_;
};

}  // namespace

std::unique_ptr<LineEditor> LineEditor::make(Completer completer) {
  return std::make_unique<NodeEditor>(std::move(completer));
}

}  // namespace funarg
