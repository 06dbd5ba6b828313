// `quiz`.
#include <iostream>

#include <fmt/format.h>
#include <range/v3/algorithm/find_if.hpp>

#include "cli/commands.hpp"
#include "cli/files/output_file.hpp"
#include "cli/files/zip.hpp"
#include "cli/report.hpp"
#include "cli/terminal/keyboard.hpp"
#include "support/files.hpp"
#include "support/text_edits.hpp"
#include "toolkit/course/course.hpp"
#include "toolkit/engines/plugin_cache.hpp"
#include "toolkit/load/load.hpp"
#include "toolkit/service/json.hpp"
#include "views/quiz/qti.hpp"

namespace funarg {
namespace {

// Null once the user quits.
const Question::Choice* read_choice(const Question& question) {
  while (true) {
    write_out(fmt::format("Your answer (a to {}, or q to quit): ",
                          choice_letter(question.choices.size() - 1)));
    flush_out();
    std::string answer;
    if (!std::getline(std::cin, answer)) return nullptr;
    answer = lower_case(std::string(trimmed(answer)));
    if (answer == "q") return nullptr;
    for (std::size_t index = 0; const Question::Choice& choice : question.choices) {
      if (answer == std::string{choice_letter(index++)} || answer == choice.text) return &choice;
    }
  }
}

void show_question(const Question& question, const std::string& number, const Terminal& terminal) {
  write_out(
      terminal.paint(Tone::strong, fmt::format("Question {}. {}", number, prompt_for(question))) +
      "\n\n" + numbered_listing({"", question.program}, 2) + "\n");
  for (std::size_t index = 0; const Question::Choice& choice : question.choices)
    write_out(fmt::format("  ({}) {}\n", choice_letter(index++), choice.text));
}

void refute(const Question& question, const Question::Refutation& refutation,
            const Terminal& terminal) {
  const std::string& answer = ranges::find_if(question.choices, &Question::Choice::is_right)->text;
  write_out(terminal.paint(Tone::bad,
                           fmt::format("✗ It gives {}.", answer == "error" ? "an error" : answer)) +
            "\n" + terminal.paragraph(refutation.text, 2) +
            labelled_excerpts(refutation.labels, {"", question.program}, terminal) + "\n");
}

void review(const std::vector<AdaptiveQuiz::Miss>& misses, const Terminal& terminal) {
  if (misses.empty()) return;
  write_out("\n" + terminal.paint(Tone::strong, "Review of the questions that you missed") +
            "\n\n");
  for (const auto& [number, program, text, lesson] : misses) {
    const std::string reading = fmt::format("Read lesson {0}, \"{1}\": `funarg lesson {0}`.",
                                            lesson, lessons().at(lesson - 1).title);
    write_out(fmt::format("Question {}\n{}{}{}\n", number, numbered_listing({"", program}, 2),
                          terminal.paragraph(text, 2), terminal.paragraph(reading, 2)));
  }
}

void ask(LiveQuiz live, const Terminal& terminal) {
  std::size_t answered = 0;
  std::size_t right = 0;
  for (; answered < live.count; ++answered) {
    const Question& question = live.quiz.next_question();
    show_question(question, fmt::format("{} of {}", answered + 1, live.count), terminal);
    const Question::Choice* chosen = read_choice(question);
    if (!chosen) break;
    if (const Question::Refutation* refutation = live.quiz.answer(*chosen)) {
      refute(question, *refutation, terminal);
    } else {
      ++right;
      write_out(terminal.paint(Tone::good, "✓ " + chosen->feedback) + "\n\n");
    }
  }
  review(live.quiz.review(), terminal);
  write_out(
      fmt::format("{} of {} right. With --seed {}, the same answers lead to the same questions.\n",
                  right, answered, live.seed));
  if (answered == 0) return;
  for (const std::string& paragraph : live.quiz.conclusion())
    write_out(terminal.paragraph(paragraph, 0));
}

// By --format, or else by the ending of the file.
std::string export_format(const Options& options) {
  if (options.format != "text" || !options.output) return options.format;
  return has_ending(*options.output, ".gift")  ? "gift"
         : has_ending(*options.output, ".zip") ? "qti"
                                               : "markdown";
}

std::string exported(const Quiz& quiz, const std::string& format) {
  if (format == "gift") return quiz_gift(quiz.questions);
  std::string markdown = quiz_markdown(quiz.questions);
  if (format != "qti") return markdown;
  return zip_archive(qti_package(quiz.questions, "funarg_" + digest(markdown),
                                 fmt::format("What does this give? (seed {})", quiz.seed)));
}

}  // namespace

Exit quiz_command(const Options& options) {
  if (options.output) check_output_file(*options.output, options);
  const bool is_plain = options.format == "text" && !options.json && !options.output;
  if (options.interactive || (is_plain && has_terminal())) {
    ask(live_quiz_for(options.course), chosen_terminal(options));
    return Exit::done;
  }
  const std::string format = export_format(options);
  if (format == "qti" && !options.output && output_goes_to_terminal())
    throw UsageError("a QTI package is a zip, which a terminal cannot show", "add -o quiz.zip");
  const Quiz quiz = quiz_for(options.course);
  const std::string bytes = exported(quiz, format);
  if (options.output) write_file(*options.output, bytes);
  write_out(options.json ? json::quiz(quiz.questions, quiz.seed) : options.output ? "" : bytes);
  return Exit::done;
}

}  // namespace funarg
