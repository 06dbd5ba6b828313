// Makes a trace short enough for a slide, by folding steps away and leaving parts of terms out.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "runtime/records/trace.hpp"
#include "syntax/program.hpp"

namespace funarg {

struct Folding {
  std::vector<std::string> only{};  // Rules, by their names.
  std::vector<std::string> skip{};
  bool is_brief = false;  // One line for each call, as on a blackboard.
  bool shows_context = false;
  bool hides_library = false;
  bool keeps_names = false;  // Except in normal order, which has to go inside the definitions.
};

// The name of a rule, also for "β" or "calls". Any other word comes back as it is.
std::string rule_meant_by(const std::string& word);

class TraceFolder {
 public:
  TraceFolder(Folding folding, const Program& program);

  // Takes each line in turn. Nothing where it is folded away; what it printed then goes with the
  // next.
  std::optional<TraceLine> fold(const TraceLine& line);
  // The last line, if that was folded away. A trace has to show where it ends.
  std::optional<TraceLine> last();

 private:
  [[nodiscard]] bool is_chosen(const TraceLine& line) const;
  [[nodiscard]] bool is_on_blackboard(const TraceLine& line) const;
  [[nodiscard]] std::string library_function_at(Span span) const;
  TraceLine shown(TraceLine line);

  Folding folding_;
  std::vector<const Def*> library_;
  std::string entered_;  // The library function that was called last.
  std::optional<TraceLine> held_;
  bool came_through_library_ = false;
  bool has_begun_ = false;
  bool has_shown_statement_ = false;
};

}  // namespace funarg
