// A trace with chosen steps left blank, for students to fill in, and the key to it.
#pragma once

#include <string>
#include <vector>

#include "runtime/records/trace.hpp"

namespace funarg {

struct Worksheet {
  std::vector<TraceLine> questions;
  std::vector<TraceLine> key;
  bool hides_result = false;
};

// Each of the `choices` is a step's number, a range such as 3-5, a rule, or `all`. Throws a
// `UsageError` for one that is none of these or that chooses no step.
Worksheet make_worksheet(const std::vector<TraceLine>& lines,
                         const std::vector<std::string>& choices);

std::string worksheet_latex(const Worksheet& sheet, const std::string& conclusion,
                            std::size_t width, bool elides);
std::string worksheet_markdown(const Worksheet& sheet, const std::string& conclusion, bool elides);

}  // namespace funarg
