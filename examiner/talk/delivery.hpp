// How a program gets to the interpreter: by its path, under a fixed name, or on standard input.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "examiner/talk/child.hpp"

namespace funarg::examiner {

struct Interpreter {
  std::vector<std::string> command;   // `{file}` in it stands for the program's path.
  std::optional<std::string> file{};  // The name under which it expects its program.

  [[nodiscard]] bool takes_path() const;
};

// Throws a `UsageError` where the `file` would lie outside the working directory.
void check_interpreter(const Interpreter& interpreter);

// The files for one run, which go with this object. Each run has another folder, so that nothing
// which an interpreter remembers of a path can be stale.
class Delivery {
 public:
  Delivery(const Interpreter& interpreter, const std::string& program, const std::string& ending);

  [[nodiscard]] const Launch& launch() const { return launch_; }
  // `output` without the folder's path, which would mean nothing to a reader.
  [[nodiscard]] std::string without_path(std::string_view output) const;

 private:
  struct Folder {
    Folder();
    Folder(const Folder&) = delete;
    Folder& operator=(const Folder&) = delete;
    ~Folder();
    std::filesystem::path path;
  };

  Folder folder_;
  Launch launch_;
};

}  // namespace funarg::examiner
