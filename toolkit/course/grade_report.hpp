// Grades as text for a student, as a table or a sheet for a class, and as JUnit XML.
#pragma once

#include <string>
#include <vector>

#include "toolkit/course/grade.hpp"
#include "views/diagnostic.hpp"
#include "views/table.hpp"

namespace funarg {

// "this is dynamic scope, as in frame-stack"
std::string resemblance(const Engine& known);

std::string failure_text(const Failure& failure, const Terminal& terminal);
// The last lines of the text below.
std::string grade_summary(const Grade& grade, const Terminal& terminal);
std::string grade_text(const Grade& grade, const Terminal& terminal);
Table class_table(const std::vector<Grade>& grades);
// Those that are `ungraded` have no marks.
std::string marks_csv(const std::vector<Grade>& grades,
                      const std::vector<std::string>& ungraded = {});
// The tests of those that are `ungraded` count as skipped.
std::string junit_xml(const std::vector<Grade>& grades,
                      const std::vector<std::string>& ungraded = {});

}  // namespace funarg
