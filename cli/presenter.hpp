// Gets the answer to a plan, and writes it in the form that the options ask for. Where that is
// plain text, a run is shown as it goes.
#pragma once

#include <string>
#include <vector>

#include "cli/report.hpp"
#include "cli/terminal/stepper.hpp"
#include "toolkit/requests/answer_text.hpp"
#include "toolkit/requests/printout.hpp"
#include "views/table.hpp"

namespace funarg {

// With what the terminal adds to it: its width, and the frames that stepping through needs.
Request request_in(const Options& options);

std::string table_as_asked(const Table& table, const Options& options);

class Presenter {
 public:
  // Throws a `UsageError` now, and not after the work, if the answer could not be written.
  Presenter(const Options& options, const Plan& plan);

  // Each gives the exit status.
  Exit present(const Script& script);
  Exit present(trs::RuleSystem& system, const trs::Tree& term, const Source& rules);
  Exit refuse(const Error& error, const Source& source) const;

 private:
  Exit present(const Source& source, const std::function<Answer(const Listeners&)>& ask);
  Listeners listeners();
  [[nodiscard]] std::size_t line_of(Span span) const;
  void take(const TraceLine& line);
  void take(const WalkLine& line, const std::function<Snapshot()>& snapshot);

  // In the format that --format names.
  [[nodiscard]] std::string exported(const Answer& answer) const;

  const Options& options_;
  Plan plan_;
  bool has_begun_trace_ = false;
  const Script* script_ = nullptr;
  std::optional<AnswerText> text_;
  const Terminal terminal_ = chosen_terminal(options_);
  Printout printout_{write_out};
  std::vector<Screen> screens_;
};

}  // namespace funarg
