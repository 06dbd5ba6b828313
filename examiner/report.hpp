// An examination in each of the formats. What the interpreter has printed stays text in all.
#pragma once

#include <string>

#include "examiner/examine.hpp"
#include "views/terminal.hpp"

namespace funarg::examiner {

std::string report_text(const Examination& examination, const Terminal& terminal);
std::string report_markdown(const Examination& examination);
std::string report_junit(const Examination& examination, const std::string& command);
std::string report_json(const Examination& examination);
std::string report_gradescope(const Examination& examination);

}  // namespace funarg::examiner
