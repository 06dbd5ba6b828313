// An answer as text, for the command, the prompt and the notebook alike. Warnings and errors are
// not a part of it, since each front end has a place of its own for them.
#pragma once

#include <string>

#include "toolkit/requests/answer.hpp"
#include "views/traces/trace_view.hpp"

namespace funarg {

struct AnswerText {
  const Plan& plan;
  const Source& source;
  const Script* script;  // Null where the answer is about rules.
  Terminal terminal{};
  TraceView trace{terminal, !plan.request.full};

  // These two are for a run that is shown as it goes.
  std::string of(const TraceLine& line) { return trace.next(line); }
  [[nodiscard]] std::string of(const WalkStep& step) const;
  // With the steps that it has kept.
  std::string of(const Answer& answer);
};

}  // namespace funarg
