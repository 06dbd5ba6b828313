// A quiz, as Markdown with a key and in Moodle's GIFT format.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "views/diagnostic.hpp"

namespace funarg {

// In its feedback, code stands between backticks, and a line is a paragraph.
struct Question {
  // What one model believes, and where it goes astray.
  struct Refutation {
    std::string text;
    std::vector<Label> labels;
    std::string cause{};  // The end of the text, which is about this program.
  };
  struct Choice {
    std::string text;
    bool is_right;
    std::vector<std::string> engines;  // The models that give it.
    std::string feedback;
    std::vector<Refutation> refutations{};  // One for each of them.
  };

  std::string topic;
  std::string program;
  std::vector<Choice> choices;
  Notation notation = Notation::lisp;
};

const char* prompt_for(const Question& question);
char choice_letter(std::size_t index);

// For the formats that hold HTML.
std::string question_html(const Question& question);
// If it cites a position, the program follows with its lines numbered.
std::string feedback_html(const Question& question, const Question::Choice& choice);

std::string quiz_markdown(const std::vector<Question>& quiz);
std::string quiz_gift(const std::vector<Question>& quiz);

}  // namespace funarg
