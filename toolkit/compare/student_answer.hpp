// Finds the engines that give the answer which a student has given.
#pragma once

#include <string>
#include <vector>

#include "toolkit/compare/compare.hpp"
#include "views/terminal.hpp"

namespace funarg {

struct AnswerDiagnosis {
  std::string answer;
  Result specified;
  bool is_right = false;
  std::size_t models_tried = 0;
  std::vector<Comparison::Row> models{};  // That give it, where it is wrong.
  std::vector<Comparison::Row> others{};  // Engines that do, but which no student is known to hold.
  std::vector<std::string> undecided{};   // Those that reached a limit.
  bool has_other_quotes = false;          // It is what those give only if quotes do not count.
};

// The answer is what the program prints and then its value or the word `error`, or one of the two
// parts alone. Spacing, and how a vector or a boolean is written, do not matter.
AnswerDiagnosis diagnose_answer(const Script& script, const std::string& answer,
                                const std::vector<const Engine*>& engines, const Limits& limits);

// A result as a student would write it down.
std::string as_answer(const Result& result);

// "In this model, there is one table of variables. Variables in Bash work this way."
std::string belief_text(const Engine& model);

// "The right answer is `1`. One model gives `2`."
std::string verdict_on(const AnswerDiagnosis& diagnosis);

std::string diagnosis_text(const AnswerDiagnosis& diagnosis, const Script& script,
                           const Terminal& terminal);

}  // namespace funarg
