// Takes the lines of a trace, and writes them in the form that the options ask for.
#pragma once

#include <string>
#include <vector>

#include "cli/options.hpp"
#include "cli/stepper.hpp"
#include "views/trace_view.hpp"

namespace funarg {

class TraceOutput {
 public:
  explicit TraceOutput(const Options& options);

  TraceSink sink() {
    return [this](const TraceLine& line) { take(line); };
  }
  // With --interactive, lets the user step through. This comes before any error is reported.
  void present(const std::string& ending) const;
  // Writes all that was held back, but for JSON, which takes the `lines`.
  void finish(const std::string& ending, bool has_succeeded) const;
  [[nodiscard]] const std::vector<TraceLine>& lines() const { return lines_; }

 private:
  void take(const TraceLine& line);

  const Options& options_;
  TraceView view_;
  std::vector<TraceLine> lines_;
  std::vector<Screen> screens_;
};

}  // namespace funarg
