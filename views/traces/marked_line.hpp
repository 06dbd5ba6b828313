// One line of a trace, laid out with its marks, for a view to turn into its own format.
#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "runtime/records/trace.hpp"

namespace funarg {

// A stretch of text without a line end, in which the marking does not change.
struct Piece {
  std::string text;
  bool in_redex = false;
  bool in_result = false;
};
using MarkedRow = std::vector<Piece>;

struct MarkedLine {
  std::vector<MarkedRow>
      store;  // Empty where it is as it was last shown. With names kept, only what is new.
  std::vector<MarkedRow> term;
  std::vector<std::string> remarks;
};

// Infix has braces of its own.
inline std::pair<const char*, const char*> result_brackets(Dialect dialect) {
  return dialect.writes_infix ? std::pair("‹", "›") : std::pair("{", "}");
}

struct MarkingOptions {
  std::size_t width;
  bool brackets;  // Also write «…» around the redex and {…} around the result.
  bool elides = true;
};

class LineMarker {
 public:
  explicit LineMarker(const MarkingOptions& options) : options_(options) {}

  MarkedLine next(const TraceLine& line);

 private:
  MarkedLine next_in_context(const TraceLine& line);
  [[nodiscard]] MarkedLine blank_for(TraceLine line) const;
  std::vector<std::size_t> new_in_store(const TraceLine& line);

  MarkingOptions options_;
  std::vector<std::string> shown_store_;
};

// The rule that led to the line, or "start".
std::string rule_name(const TraceLine& line);

// What else happened in the step, such as: renames `max` to `max_1`
std::vector<std::string> remarks_on(const TraceLine& line);

}  // namespace funarg
