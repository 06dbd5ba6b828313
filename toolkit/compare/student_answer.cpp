#include "toolkit/compare/student_answer.hpp"

#include <array>
#include <cctype>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <range/v3/algorithm/any_of.hpp>
#include <range/v3/algorithm/equal.hpp>

#include "support/text.hpp"

namespace funarg {
namespace {

using AnswerWords = std::vector<std::string>;

std::string plainly(const std::string& word) {
  const auto is = [&](std::string_view wanted) {
    return ranges::equal(word, wanted, {}, [](unsigned char c) { return std::tolower(c); });
  };
  if (is("#t") || is("#true") || is("true")) return "true";
  if (is("#f") || is("#false") || is("false")) return "false";
  return is("error") || is("error:") || is("error.") ? "error" : word;
}

// Each bracket is a word, and a vector opens with a bracket of its own.
AnswerWords answer_words(std::string_view text) {
  AnswerWords words{""};
  for (const char c : text) {
    const bool is_bracket = std::string_view("()[]").find(c) != std::string_view::npos;
    const bool opens_vector = c == '[' || (c == '(' && words.back() == "#");
    if (opens_vector && words.back() == "#") words.back().clear();
    if (is_bracket) words.emplace_back(opens_vector ? "#(" : c == '(' ? "(" : ")");
    if (is_bracket || c == ',' || std::isspace(static_cast<unsigned char>(c)) != 0) {
      words.emplace_back();
    } else if (c != '\'' || !words.back().empty()) {
      words.back() += c;
    }
  }
  std::erase(words, "");
  for (std::string& word : words) word = plainly(word);
  return words;
}

bool is_error_kind(const std::string& word) {
  for (int kind = 0; kind <= static_cast<int>(ErrorKind::forbidden); ++kind) {
    if (spelling(static_cast<ErrorKind>(kind)) == word) return true;
  }
  return false;
}

// How much of a result an answer is taken to be about, in the order in which that is tried.
enum class Extent : std::uint8_t { whole, ending, output };

void drop_quotation_marks(AnswerWords& words) {
  for (std::string& word : words) std::erase(word, '"');
  std::erase(words, "");
}

bool gives(const Result& result, AnswerWords answer, Extent extent, bool minds_quotes) {
  const Outcome& outcome = result.outcome;
  if (outcome.reached_limit()) return false;
  AnswerWords given = extent == Extent::ending ? AnswerWords() : answer_words(result.output);
  if (extent != Extent::output && !outcome.has_no_value()) {
    const AnswerWords ending = outcome.error ? AnswerWords{"error"} : answer_words(outcome.value);
    given.insert(given.end(), ending.begin(), ending.end());
  }
  if (!minds_quotes) {
    drop_quotation_marks(given);
    drop_quotation_marks(answer);
  }
  // After `error` may come its kind, or the student's own words for it.
  if (outcome.error && extent != Extent::output && answer.size() > given.size()) {
    const bool names_kind = answer.size() == given.size() + 1 && is_error_kind(answer.back());
    if (names_kind && answer.back() != spelling(outcome.error->kind)) return false;
    answer.resize(given.size());
  }
  return given == answer;
}

std::string entry_for(const Comparison::Row& row, const Script& script, const Terminal& terminal) {
  const Engine& engine = *row.result.engine;
  const std::string belief =
      engine.is_model() ? belief_text(engine) : as_sentence(engine.idea + ": " + engine.departure);
  const auto& divergence = row.explanation.divergence;
  const std::string step =
      divergence ? fmt::format("It goes astray at step {}. ", divergence->step) : "";
  return "\n" + terminal.paint(Tone::strong, escape_controls(engine.name)) + "\n" +
         terminal.paragraph(escape_controls(belief), 2) +
         terminal.paragraph(escape_controls(step + row.why), 2) +
         labelled_excerpts(row.explanation.labels(script), script.source, terminal);
}

}  // namespace

std::string verdict_on(const AnswerDiagnosis& diagnosis) {
  constexpr std::size_t longest = 80;
  const std::string answer = "`" + shorten(diagnosis.answer, longest) + "`";
  const char* but = diagnosis.has_other_quotes ? ", but for the quotation marks" : "";
  if (diagnosis.is_right && !diagnosis.has_other_quotes) return answer + " is the right answer.";
  if (diagnosis.is_right) {
    return fmt::format("{} is right{}: it is written `{}`.", answer, but,
                       shorten(as_answer(diagnosis.specified), longest));
  }
  const Outcome& specified = diagnosis.specified.outcome;
  const std::string right =
      specified.is_endless() ? "The program never ends."
      : specified.reached_limit()
          ? as_sentence("the right answer is not known, because " + specified.error->message)
          : fmt::format("The right answer is `{}`.",
                        shorten(as_answer(diagnosis.specified), longest));
  const std::size_t count = diagnosis.models.size();
  if (count > 0) {
    return fmt::format("{} {} {} {}{}.", right, count == 1 ? "One model" : count_of(count, "model"),
                       count == 1 ? "gives" : "give", answer, but);
  }
  if (diagnosis.models_tried == 0)
    return right +
           (diagnosis.others.empty() ? " None of the engines named gives " + answer + "." : "");
  return fmt::format("{} None of the models tried gives {}.", right, answer);
}

AnswerDiagnosis diagnose_answer(const Script& script, const std::string& answer,
                                const std::vector<const Engine*>& engines, const Limits& limits) {
  Comparison comparison = compare(script, engines, limits);
  AnswerDiagnosis diagnosis{answer, comparison.specified};
  const AnswerWords words = answer_words(answer);
  const auto is_anyones = [&](bool minds_quotes) {
    return ranges::any_of(
        std::array{Extent::whole, Extent::ending, Extent::output}, [&](Extent extent) {
          const auto is_its = [&](const Result& it) {
            return gives(it, words, extent, minds_quotes);
          };
          diagnosis.is_right = is_its(diagnosis.specified);
          for (const Comparison::Row& row : comparison.rows) {
            if (!diagnosis.is_right && row.verdict != Verdict::right && is_its(row.result))
              (row.result.engine->is_model() ? diagnosis.models : diagnosis.others).push_back(row);
          }
          return diagnosis.is_right || !diagnosis.models.empty() || !diagnosis.others.empty();
        });
  };
  diagnosis.has_other_quotes = !is_anyones(true) && is_anyones(false);
  for (const Comparison::Row& row : comparison.rows) {
    if (row.result.engine->is_model()) ++diagnosis.models_tried;
    if (row.result.outcome.ran_out()) diagnosis.undecided.push_back(row.result.engine->name);
  }
  return diagnosis;
}

std::string as_answer(const Result& result) {
  const Outcome& outcome = result.outcome;
  std::string text;
  for (const std::string_view line : split_lines(result.output)) {
    if (!line.empty()) text.append(line).append(" ");
  }
  if (!outcome.has_no_value()) return text + (outcome.error ? "error" : outcome.value);
  return text.empty() ? "no value" : text.substr(0, text.size() - 1);
}

std::string belief_text(const Engine& model) {
  return fmt::format("In this model, {}.{}{}", model.belief, model.elsewhere.empty() ? "" : " ",
                     model.elsewhere);
}

std::string diagnosis_text(const AnswerDiagnosis& diagnosis, const Script& script,
                           const Terminal& terminal) {
  std::string text = terminal.paragraph(escape_controls(verdict_on(diagnosis)), 0);
  for (const Comparison::Row& row : diagnosis.models) text += entry_for(row, script, terminal);
  if (!diagnosis.others.empty())
    text += "\n" + terminal.paragraph("It is the answer of other ways to build an interpreter:", 0);
  for (const Comparison::Row& row : diagnosis.others) text += entry_for(row, script, terminal);
  if (diagnosis.is_right || diagnosis.undecided.empty()) return text;
  return text + "\n" +
         terminal.paragraph(
             escape_controls(fmt::format("These reached a limit before they had an answer: {}.",
                                         fmt::join(diagnosis.undecided, ", "))),
             0);
}

}  // namespace funarg
