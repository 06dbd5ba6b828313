#include "examiner/likeness.hpp"

#include <array>
#include <charconv>
#include <utility>

#include <fmt/format.h>

#include "toolkit/load/load.hpp"

namespace funarg::examiner {
namespace {

// Its number. Nothing stands for an error or a limit.
Answer answer_of(const Outcome& outcome) {
  int value = 0;
  const std::string& text = outcome.value;
  const bool is_number =
      std::from_chars(text.data(), text.data() + text.size(), value).ec == std::errc();
  return is_number ? Answer(value - answer_base) : std::nullopt;
}

Outcome run_probe(const Engine& engine, const Script& script) {
  return run_quietly(engine, script.program, {.max_steps = 20'000, .max_depth = 200}).outcome;
}

// A prompt goes on after an error, where an engine stops. What it then gives cannot be compared.
bool contradicts(const Outcome& outcome, const Script& script, const Evidence& evidence) {
  const std::string& text = script.source.text();
  const bool fails_early = outcome.error && outcome.statement.end + 1 < text.size() &&
                           outcome.statement.end > 0 && evidence.is_wrong();
  return answer_of(outcome) != evidence.got && !fails_early;
}

}  // namespace

std::optional<Script> in_our_language(const Evidence& evidence, Rule rule) {
  static const Phrasebook scheme(find_notation("scheme"));
  static const Phrasebook lisp(find_notation("lisp"));
  const bool is_late = rule.globals == Reach::when_run;
  for (const Phrasebook* book : is_late ? std::array{&scheme, &lisp} : std::array{&lisp, &scheme}) {
    const std::optional<Said> said = say(evidence.said.program, *book);
    if (!said) continue;
    try {
      Source source = make_source("probe" + book->notation.ending, said->text);
      Program program = load_program(source);
      Script script{std::move(source), std::move(program)};
      if (answer_of(run_probe(fastest_correct_engine(), script)) == evidence.expected)
        return script;
    } catch (const Error&) {
      continue;
    }
  }
  return std::nullopt;
}

std::vector<const Engine*> engines_like(const std::vector<Evidence>& all, Rule rule) {
  std::vector<const Engine*> like;
  for (const Engine& engine : built_in_engines()) {
    if (!engine.is_correct() && engine.is_strategy()) like.push_back(&engine);
  }
  for (const Evidence& evidence : all) {
    if (like.empty()) break;
    if (!evidence.counts()) continue;
    const std::optional<Script> script = in_our_language(evidence, rule);
    std::erase_if(like, [&](const Engine* engine) {
      return script ? contradicts(run_probe(*engine, *script), *script, evidence)
                    : evidence.is_wrong();
    });
  }
  return like;
}

// A probe holds no quotation mark.
std::string drawing_command(const Engine& engine, const Script& script) {
  std::string text = script.source.text();
  text.pop_back();
  std::replace(text.begin(), text.end(), '\n', ' ');
  return fmt::format("funarg draw env --engine {} --syntax {} -e '{}' -o mistake.svg", engine.name,
                     spelling(script.source.notation()), text);
}

}  // namespace funarg::examiner
