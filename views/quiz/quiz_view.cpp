#include "views/quiz/quiz_view.hpp"

#include <fmt/format.h>

#include "support/text.hpp"
#include "views/escape.hpp"

namespace funarg {
namespace {

// A question is one paragraph of GIFT, in which some characters are syntax.
std::string gift_text(std::string_view html) {
  std::string escaped;
  for (const char byte : html) {
    if (std::string_view("~=#{}:\\\n").find(byte) != std::string_view::npos) escaped += '\\';
    escaped += byte == '\n' ? 'n' : byte;
  }
  return escaped;
}

// As in "at 2:15".
bool cites_position(std::string_view words) {
  const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
  for (std::size_t colon = words.find(':', 1);
       colon != std::string_view::npos && colon + 1 < words.size();
       colon = words.find(':', colon + 1)) {
    if (is_digit(words[colon - 1]) && is_digit(words[colon + 1])) return true;
  }
  return false;
}

std::string numbered_program(const Question& question) {
  return numbered_listing({"", question.program}, 1);
}

}  // namespace

// A student has to know whose rules hold, above all where the notation looks like JavaScript.
const char* prompt_for(const Question& question) {
  return question.notation == Notation::scheme ? "What does this Scheme program give?"
         : question.notation == Notation::infix
             ? "What does this give, in the infix notation of funarg?"
             : "What does this give?";
}

char choice_letter(std::size_t index) { return static_cast<char>('a' + index); }

std::string question_html(const Question& question) {
  return fmt::format("<p>{}</p><pre>{}</pre>", html_text(prompt_for(question)),
                     html_text(question.program));
}

std::string feedback_html(const Question& question, const Question::Choice& choice) {
  return prose_html(choice.feedback) +
         (cites_position(choice.feedback)
              ? "<pre>" + html_text(numbered_program(question)) + "</pre>"
              : "");
}

// The programs are our own, and so are the names in the feedback, whose backticks are meant.
std::string quiz_markdown(const std::vector<Question>& quiz) {
  std::string questions = "# Quiz\n";
  std::string key = "\n# Key\n";
  for (std::size_t number = 0; const Question& question : quiz) {
    const char* colouring = question.notation == Notation::scheme  ? "scheme"
                            : question.notation == Notation::infix ? "c"
                                                                   : "lisp";
    questions += fmt::format("\n## Question {}\n\n{}\n\n```{}\n{}\n```\n\n", ++number,
                             prompt_for(question), colouring, question.program);
    std::string wrong;
    for (std::size_t index = 0; const Question::Choice& choice : question.choices) {
      const std::string label = fmt::format("({}) `{}`", choice_letter(index++), choice.text);
      questions += fmt::format("- {}\n", label);
      if (choice.is_right) {
        key += fmt::format("\n**{}.** {}, on {}\n\n```text\n{}```\n\n", number, label,
                           question.topic, numbered_program(question));
        continue;
      }
      wrong += fmt::format("- Not {}.\n", label);
      for (const std::string_view paragraph : split_lines(choice.feedback))
        wrong += fmt::format("  - {}\n", paragraph);
    }
    key += wrong;
  }
  return questions + key;
}

std::string quiz_gift(const std::vector<Question>& quiz) {
  std::string text;
  for (std::size_t number = 0; const Question& question : quiz) {
    text += fmt::format("::Question {}, {}::[html]{}{{\n", ++number, question.topic,
                        gift_text(question_html(question)));
    for (const Question::Choice& choice : question.choices) {
      text +=
          fmt::format("  {}{}#{}\n", choice.is_right ? '=' : '~', gift_text(html_text(choice.text)),
                      gift_text(feedback_html(question, choice)));
    }
    text += "}\n\n";
  }
  return text;
}

}  // namespace funarg
