// Reads lines at a terminal, with editing, completion and a history that lasts.
#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace funarg {

class LineEditor {
 public:
  // Gives the names in order.
  using Completer = std::function<std::vector<std::string>(const std::string& prefix)>;

  static std::unique_ptr<LineEditor> make(Completer completer);
  LineEditor(const LineEditor&) = delete;
  LineEditor& operator=(const LineEditor&) = delete;
  virtual ~LineEditor() = default;

  // With its line end. Gives nothing at Ctrl-D, and throws `Interrupted` at Ctrl-C.
  virtual std::optional<std::string> read_line(std::string prompt) = 0;
  void remember(const std::string& entry);

 protected:
  explicit LineEditor(Completer completer);

  // What the tab key does: one of the two is empty.
  struct Completion {
    std::string inserted;
    std::string choices{};  // In lines.
  };
  [[nodiscard]] Completion complete(const std::string& before_cursor) const;

  // Empty where the user has no home.
  static std::filesystem::path history_path();

 private:
  // A history that cannot be saved is no reason to stop.
  virtual void add_to_history(const std::string& entry) = 0;

  Completer completer_;
};

}  // namespace funarg
