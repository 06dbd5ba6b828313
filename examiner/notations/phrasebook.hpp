// What one interpreter understands of a notation: one spelling for each form that it has.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "examiner/notations/notation.hpp"

namespace funarg::examiner {

// What a probe's answer is added to, so that the sum stands nowhere in its text.
inline constexpr int answer_base = 70'000;
inline constexpr int answers_end = 80'000;

// Those of the notation itself, or else those that it leaves unsaid.
std::vector<std::string> spellings_of(const Notation& notation, Form form);

struct Phrasebook {
  // With the first spelling of every form.
  explicit Phrasebook(Notation language);

  Notation notation;
  std::map<Form, std::string> spellings;

  [[nodiscard]] bool has(Form form) const { return spellings.contains(form); }
  // The notation has it, and the interpreter does not.
  [[nodiscard]] bool lacks(Form form) const;
  [[nodiscard]] std::vector<Rule> rules() const;
};

// A program as it is sent.
struct Said {
  Term program;  // In the forms that the interpreter has.
  std::string text;
  std::set<Form> forms;  // Those that the text uses.
};

// Nothing where there is no way to say it.
std::optional<Said> say(const Term& program, const Phrasebook& phrasebook);

}  // namespace funarg::examiner
