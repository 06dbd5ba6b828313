#include "toolkit/quiz/question_setter.hpp"

#include <fmt/format.h>
#include <range/v3/algorithm/find.hpp>
#include <range/v3/algorithm/none_of.hpp>

#include "toolkit/compare/student_answer.hpp"
#include "toolkit/load/load.hpp"
#include "toolkit/quiz/skeleton_text.hpp"

namespace funarg {
namespace {

// So that a rewriter's many small steps fit too.
constexpr Limits limits_for_questions{.max_steps = 20'000, .max_depth = 200};

// One program, run by all the models. To a student one error is as good as another.
struct Poll {
  Poll(std::span<const Datum> statements, Notation notation)
      : script{{"question", skeleton_text(statements, notation), notation}, {}} {
    script.program = load_program(script.source);
    right = run_quietly(reference_strategy(), script.program, limits_for_questions);
    answers.push_back(as_answer(right));
    for (const Engine* model : misconceptions()) {
      const std::string answer = as_answer(
          results.emplace_back(run_quietly(*model, script.program, limits_for_questions)));
      pattern.push_back(static_cast<std::size_t>(ranges::find(answers, answer) - answers.begin()));
      if (pattern.back() == answers.size()) answers.push_back(answer);
    }
  }

  // Arithmetic is not what is asked.
  [[nodiscard]] bool has_plain_answers() const {
    return ranges::none_of(answers, [](const std::string& answer) {
      return answer.find_first_of("./-") != std::string::npos;
    });
  }

  Script script;
  Result right;
  std::vector<Result> results;
  std::vector<std::string> answers;
  AnswerPattern pattern;
};

std::string praise_for(const Poll& poll) {
  const std::optional<Error>& error = poll.right.outcome.error;
  if (!error) return "Right.";
  return fmt::format("Right. It stops {}, because {}.", poll.script.source.at(*error->span),
                     error->message);
}

std::vector<Question::Choice> choices_of(const Poll& poll) {
  std::vector<Question::Choice> choices;
  choices.reserve(poll.answers.size());
  for (const std::string& answer : poll.answers) choices.push_back({answer, false, {}, ""});
  choices[0].is_right = true;
  choices[0].feedback = praise_for(poll);
  Explainer explainer(poll.script, limits_for_questions, poll.right);
  for (std::size_t i = 0; i < poll.pattern.size(); ++i) {
    if (poll.pattern[i] == 0) continue;
    Question::Choice& choice = choices[poll.pattern[i]];
    const Engine& model = *poll.results[i].engine;
    const Explanation explanation = explainer.explanation_of(poll.results[i]);
    const std::string text =
        fmt::format("The model {} gives this answer. {} This language is different. {}", model.name,
                    belief_text(model), explanation.text);
    choice.engines.push_back(model.name);
    choice.feedback += (choice.feedback.empty() ? "" : "\n") + text;
    choice.refutations.push_back({text, explanation.labels(poll.script), explanation.text});
  }
  return choices;
}

}  // namespace

QuestionSetter::QuestionSetter(const Topic* topic, Notation notation) : notation_(notation) {
  for (const Skeleton& skeleton : skeletons()) {
    if (topic && topic->name != skeleton.topic) continue;
    const Poll poll(skeleton.statements, notation);
    points_.push_back({&skeleton, poll.pattern, giveaway_of(poll.answers)});
  }
}

Question QuestionSetter::question_on(const Point& point, Random& random) {
  constexpr std::size_t tries_with_round_numbers = 40;
  constexpr std::size_t tries_for_a_new_one = 400;
  for (std::size_t tries = 0;; ++tries) {
    const Poll poll(point.skeleton->variant(random, tries < tries_with_round_numbers), notation_);
    const std::string& program = poll.script.source.text();
    if (poll.pattern != point.pattern || !poll.has_plain_answers() ||
        (!asked_.insert(program).second && tries < tries_for_a_new_one))
      continue;
    Question question{point.skeleton->topic, program, choices_of(poll), notation_};
    random.shuffle(question.choices);
    return question;
  }
}

}  // namespace funarg
