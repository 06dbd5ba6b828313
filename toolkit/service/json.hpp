// The JSON interface. Its fields may be added to, but never renamed or removed.
#pragma once

#include <string>
#include <vector>

#include "rewriting/first_order/critical_pairs.hpp"
#include "runtime/records/trace.hpp"
#include "support/usage_error.hpp"
#include "toolkit/compare/compare.hpp"
#include "toolkit/compare/walk.hpp"
#include "toolkit/course/course.hpp"
#include "toolkit/course/distinguish.hpp"
#include "toolkit/course/grade.hpp"
#include "toolkit/requests/answer.hpp"
#include "toolkit/show/timeline.hpp"
#include "views/diagnostic.hpp"
#include "views/quiz/quiz_view.hpp"

namespace funarg {
struct Exercise;
struct Marking;
}  // namespace funarg

namespace funarg::json {

// Each function gives one object, on one line.

// What a command gives with --json, and the service for the request of that name.
std::string answer(const Answer& answer, const Source& source);
// The same where the program never ran.
std::string ill_formed(const Plan& plan, const Error& error, const Source& source);

std::string engines();
std::string lessons(const std::vector<Lesson>& all);
std::string exercise(const Exercise& exercise);
std::string marking(const Marking& marking);
std::string lesson(const Lesson& lesson, std::string_view page);
std::string examples(const std::vector<Example>& all);
// Jupyter's kernel.json.
std::string kernel_spec(const std::string& python, const std::string& command);
// What `draw` made: DOT text, or files.
std::string drawing(const std::string& dot, const std::vector<std::string>& files,
                    const std::optional<Error>& limit, const Source& source);
// Joins the answers for several files.
std::string by_file(const std::vector<std::string>& files, const std::vector<std::string>& answers);

std::string files(const std::vector<std::string>& paths);
std::string grades(const std::vector<Grade>& grades, const GradeOptions& options,
                   const std::vector<std::string>& ungraded = {});
// The results.json of that autograder.
std::string gradescope(const Grade& grade);
std::string distinction(const Distinction& found);
std::string quiz(const std::vector<Question>& questions, std::uint64_t seed);

// The program never ran. `command` adds the fields that its answer always has, left empty.
std::string ill_formed(std::string_view command, std::string_view engine, const Error& error,
                       const Source& source);
std::string wrong_usage(const UsageError& error);

// Each of these is `answer` for one kind.
using funarg::WalkStep;
FUNARG_DEPRECATED inline std::string run(const Result& result, const Source& source) {
  return answer(answers::Run{result}, source);
}
FUNARG_DEPRECATED inline std::string trace(const Result& result,
                                           const std::vector<TraceLine>& lines,
                                           const Source& source) {
  return answer(answers::Trace{result, lines}, source);
}
FUNARG_DEPRECATED inline std::string walk(const Result& result, const std::vector<WalkStep>& steps,
                                          const Source& source) {
  return answer(answers::Walk{result, steps}, source);
}
FUNARG_DEPRECATED inline std::string moment(const Engine& engine, const Moment& moment,
                                            const Source& source) {
  return answer(answers::Step{&engine, moment}, source);
}
FUNARG_DEPRECATED inline std::string rewrite(std::string_view start, const Outcome& outcome,
                                             const std::vector<TraceLine>& lines,
                                             const Source& rules) {
  return answer(answers::Rewrite{std::string(start), outcome, lines}, rules);
}
FUNARG_DEPRECATED inline std::string critical_pairs(const trs::CriticalPairs& found,
                                                    const std::vector<Diagnostic>& warnings,
                                                    const Source& rules) {
  return answer(answers::Overlaps{found, warnings}, rules);
}
FUNARG_DEPRECATED inline std::string compare(const Comparison& comparison, const Source& source) {
  return answer(comparison, source);
}
FUNARG_DEPRECATED inline std::string check(const std::vector<Diagnostic>& warnings,
                                           const Source& source) {
  return answer(answers::Check{warnings}, source);
}
FUNARG_DEPRECATED inline std::string steps(const std::vector<Deck>& decks, const Timeline& timeline,
                                           const Source& source) {
  return answer(answers::Steps{decks, timeline}, source);
}
FUNARG_DEPRECATED inline std::string pass(const std::string& name, const std::string& text) {
  return answer(answers::Pass{name, text}, {"", ""});
}
FUNARG_DEPRECATED std::string merged(std::string_view object, std::string_view other);

}  // namespace funarg::json
