#include "examiner/talk/reply.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "examiner/notations/phrasebook.hpp"
#include "support/text.hpp"
#include "support/text_edits.hpp"

namespace funarg::examiner {
namespace {

constexpr std::string_view digits = "0123456789";

bool is_digit(std::string_view text, std::size_t at) {
  return at < text.size() && digits.find(text[at]) != std::string_view::npos;
}

std::string without_escapes(std::string_view output) {
  std::string text;
  for (std::size_t at = 0; at < output.size(); ++at) {
    if (!output.substr(at).starts_with("\x1B[")) {
      text += output[at] == '\r' ? '\n' : output[at];
      continue;
    }
    for (at += 2; at < output.size() && output[at] < '@';) ++at;
  }
  return text;
}

// Takes the digits at `at`, and those after a comma that groups thousands.
std::string take_digits(std::string_view text, std::size_t& at) {
  std::string taken;
  for (; is_digit(text, at); ++at) {
    taken += text[at];
    if (taken.size() == 2 && text.substr(at + 1).starts_with(',') && is_digit(text, at + 2) &&
        is_digit(text, at + 3) && is_digit(text, at + 4) && !is_digit(text, at + 5))
      ++at;
  }
  return taken;
}

// The numeral at `at`, which moves past it. A long one is taken for an answer and what follows it.
double take_number(std::string_view text, std::size_t& at) {
  constexpr std::size_t answer_digits = 5;
  const std::string whole = take_digits(text, at);
  std::string rest;
  if (text.substr(at).starts_with('.') && is_digit(text, at + 1))
    rest = "." + take_digits(text, ++at);
  for (const std::string_view mark : {"e+", "E+", "e", "E"}) {
    if (whole.size() == 1 && text.substr(at).starts_with(mark) &&
        is_digit(text, at + mark.size())) {
      at += mark.size();
      return std::strtod((whole + rest + "e" + take_digits(text, at)).c_str(), nullptr);
    }
  }
  return whole.size() > 2 * answer_digits + 2 ? 0 : std::stod(whole.substr(0, answer_digits));
}

// A prompt that nobody types at stays on the line of whatever comes next.
std::vector<std::string> lines_after_prompts(std::string_view output) {
  std::vector<std::string> lines = lines_in(output);
  for (std::string& line : lines) {
    while (!line.empty()) {
      const std::size_t end = std::min(line.find(' '), line.size());
      if (end > 0 && line[end - 1] != '>') break;
      line.erase(0, end + 1);
    }
  }
  std::erase(lines, "");
  return lines;
}

bool speaks_of_error(const std::string& printed) {
  const std::string line = lower_case(printed);
  const std::initializer_list<std::string_view> words{
      "error", "exception", "unbound", "undefined", "unknown", "not found", "not defined"};
  return !line.starts_with("raise ") && !line.starts_with("throw ") &&
         std::any_of(words.begin(), words.end(),
                     [&](std::string_view word) { return line.find(word) != std::string::npos; });
}

}  // namespace

std::vector<int> answers_in(std::string_view output) {
  const std::string text = without_escapes(output);
  std::vector<int> answers;
  for (std::size_t at = 0; (at = text.find_first_of(digits, at)) != std::string::npos;) {
    if (text.compare(at, 2, "0x") == 0) {  // An address.
      at = text.find_first_not_of("0123456789abcdefABCDEF", at + 2);
      continue;
    }
    const double value = std::round(take_number(text, at));
    if (value > answer_base && value < answers_end)
      answers.push_back(static_cast<int>(value) - answer_base);
  }
  return answers;
}

std::vector<std::string> lines_in(std::string_view output) {
  const std::string text = without_escapes(output);
  std::vector<std::string> lines;
  for (const std::string_view line : split_lines(text)) {
    if (!trimmed(line).empty()) lines.emplace_back(trimmed(line));
  }
  return lines;
}

std::string fit_to_show(std::string_view line) {
  constexpr std::size_t widest = 160;
  return shorten(escape_controls(line), widest);
}

std::string describe_failure(const Reply& reply, const Reply& harmless, std::string_view sent) {
  std::vector<std::string> noise = lines_after_prompts(harmless.output);
  for (std::string& line : lines_in(sent)) noise.push_back(std::move(line));
  std::sort(noise.begin(), noise.end());
  std::vector<std::string> lines = lines_after_prompts(reply.output);
  std::erase_if(lines, [&](const std::string& line) {
    return std::binary_search(noise.begin(), noise.end(), line);
  });
  if (const auto error = std::find_if(lines.begin(), lines.end(), speaks_of_error);
      error != lines.end())
    return "no answer, but: " + fit_to_show(*error);
  if (reply.end == Reply::End::out_of_time) return "no answer before its time was up";
  if (reply.end == Reply::End::too_long) return "no answer before it had printed too much";
  return lines.empty() ? "no answer" : "no answer, but: " + fit_to_show(lines.back());
}

}  // namespace funarg::examiner
