// A quiz, as Markdown with a key and in Moodle's GIFT format.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace funarg {

struct Question {
  struct Choice {
    std::string text;
    bool is_right;
    std::vector<std::string> engines;  // The faulty ones that give it.
    std::string feedback;
  };

  std::string topic;
  std::string program;
  std::vector<Choice> choices;
};

char choice_letter(std::size_t index);

std::string quiz_markdown(const std::vector<Question>& quiz);
std::string quiz_gift(const std::vector<Question>& quiz);

}  // namespace funarg
