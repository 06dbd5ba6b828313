// Setting questions, exporting them, and adapting to the answers.
#include "toolkit/course/quiz.hpp"

#include <array>
#include <functional>
#include <map>
#include <set>

#include <range/v3/algorithm/count.hpp>
#include <range/v3/algorithm/count_if.hpp>
#include <range/v3/algorithm/find_if.hpp>

#include "runtime/builtins/vocabulary.hpp"
#include "support/text.hpp"
#include "syntax/children.hpp"
#include "tests/helpers.hpp"
#include "toolkit/compare/student_answer.hpp"
#include "toolkit/load/load.hpp"
#include "toolkit/load/warnings.hpp"
#include "toolkit/quiz/adaptive_quiz.hpp"
#include "toolkit/quiz/skeleton_text.hpp"

namespace funarg::test {
namespace {

constexpr std::array quiz_notations{Notation::lisp, Notation::scheme, Notation::infix};

Script question_script(const std::string& text, Notation notation) {
  const Source source("question", text, notation);
  return {source, load_program(source)};
}

std::string answer_of(const std::string& engine, const Script& script) {
  return as_answer(run_quietly(find_engine(engine), script.program, {.max_steps = 100'000}));
}

// The models that are named after 15 questions to one who holds these, and slips one time in ten.
std::set<std::size_t> named_in_simulation(AdaptiveQuiz quiz, const std::set<std::size_t>& held,
                                          Random& random) {
  for (int asked = 0; asked < 15; ++asked) {
    const AnswerPattern& pattern = quiz.next_point().pattern;
    std::size_t answer = 0;
    for (const std::size_t model : held) answer = std::max(answer, pattern[model]);
    const std::size_t choices = *std::max_element(pattern.begin(), pattern.end()) + 1;
    quiz.answer(random.one_in(10) ? random.below(choices) : answer);
  }
  std::set<std::size_t> named;
  for (const Evidence::Finding& finding : quiz.findings())
    named.insert(finding.models.begin(), finding.models.end());
  return named;
}

}  // namespace

TEST_CASE(
    "a skeleton means the same in each notation, is short, and has nothing dead or doubtful") {
  Random random(1);
  for (const Skeleton& skeleton : skeletons()) {
    find_topic(skeleton.topic);
    for (const auto& names : skeleton.names) {
      CHECK(std::set(names.begin(), names.end()).size() == skeleton.names[0].size());
      const InDialect in_scheme({Dialect::Family::scheme});
      for (const std::string& name : names) {
        CAPTURE(name);
        CHECK_FALSE(standard_vocabulary().is_predefined(Name(name)));
      }
    }
    for (int round = 0; round < 12; ++round) {
      const std::vector<Datum> statements = skeleton.variant(random);
      std::set<std::string> answers;
      for (const Notation notation : quiz_notations) {
        const Script script = question_script(skeleton_text(statements, notation), notation);
        CAPTURE(script.source.text());
        REQUIRE(split_lines(script.source.text()).size() <= 12);
        REQUIRE(surprises(script).empty());
        answers.insert(answer_of("strict", script));
        std::set<BinderId> used{no_binder};
        for (const Node* use : find_all<Use>(*script.program.body))
          used.insert(use->as<Use>()->variable.binder);
        REQUIRE(used.size() == script.program.binders.size());
      }
      // A division that leaves a remainder is never asked.
      const bool is_whole = answers.begin()->find_first_of("./") == std::string::npos;
      REQUIRE(answers.size() == (is_whole ? 1 : 2));
    }
  }
}

TEST_CASE("the choices of a question are just what the models give, each with its refutation") {
  const Notation notation = GENERATE(from_range(quiz_notations));
  const std::vector<Question> quiz = make_quiz(64, 4, nullptr, notation);
  std::set<std::string> covered;
  std::size_t with_three_choices = 0;
  std::size_t with_error_right = 0;
  for (const Question& question : quiz) {
    CAPTURE(question.program);
    const Script script = question_script(question.program, notation);
    covered.insert(question.topic);
    REQUIRE(question.choices.size() >= 2);
    if (question.choices.size() >= 3) ++with_three_choices;
    REQUIRE(ranges::count_if(question.choices, &Question::Choice::is_right) == 1);
    const std::string right = ranges::find_if(question.choices, &Question::Choice::is_right)->text;
    CHECK(right == answer_of("strict", script));
    if (right == "error") ++with_error_right;
    std::map<std::string, std::string> offered;
    for (const Question::Choice& choice : question.choices) {
      CHECK(choice.engines.empty() == choice.is_right);
      for (const std::string& model : choice.engines) offered[model] = choice.text;
      for (const Question::Refutation& refutation : choice.refutations) {
        CAPTURE(refutation.text);
        CHECK_FALSE(refutation.labels.empty());
      }
    }
    for (const Engine* model : misconceptions())
      CHECK(answer_of(model->name, script) ==
            (offered.contains(model->name) ? offered[model->name] : right));
  }
  CHECK(covered.size() == topics().size());
  CHECK(with_three_choices * 10 >= quiz.size() * 8);
  CHECK(with_error_right >= 4);
}

TEST_CASE("each topic has enough different questions for the longest quiz") {
  for (const Topic& topic : topics()) {
    CAPTURE(topic.name);
    std::set<std::string> programs;
    for (const Question& question : make_quiz(1000, 1, &topic)) programs.insert(question.program);
    CHECK(programs.size() == 1000);
  }
}

TEST_CASE("simulated students who slip have their models named, and others are not accused") {
  const std::size_t each = seeds(100) / 5;
  const std::size_t models = misconceptions().size();
  Random random(7);
  for (const Notation notation : quiz_notations) {
    std::size_t named = 0;
    std::size_t accused = 0;
    std::size_t fewest = each;
    for (std::size_t model = 0; model < models; ++model) {
      const std::size_t before = named;
      for (std::size_t i = 0; i < each; ++i) {
        if (named_in_simulation({random.next(), nullptr, notation}, {model}, random) ==
            std::set{model})
          ++named;
        if (!named_in_simulation({random.next(), nullptr, notation}, {}, random).empty()) ++accused;
      }
      fewest = std::min(fewest, named - before);
    }
    CAPTURE(spelling(notation), each * models, named, accused, fewest);
    CHECK((named * 100 >= each * models * 90 && accused * 100 <= each * models * 5));
  }
}

TEST_CASE("a wrong answer is refuted, and the next question is a fresh one on the same point") {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    AdaptiveQuiz quiz(seed, nullptr, Notation::scheme);
    const Question first = quiz.next_question();
    const Question::Choice& wrong =
        *ranges::find_if(first.choices, std::not_fn(&Question::Choice::is_right));
    REQUIRE_THAT(quiz.answer(wrong)->text, contains("The model " + wrong.engines[0]));
    const Question& second = quiz.next_question();
    CHECK(second.program != first.program);
    CHECK(ranges::count_if(second.choices, [&](const Question::Choice& choice) {
            return ranges::count(choice.engines, wrong.engines[0]) > 0;
          }) == 1);
  }
}

TEST_CASE("a student who holds two models hears of both") {
  AdaptiveQuiz quiz(3, nullptr, Notation::lisp);
  for (int asked = 0; asked < 20; ++asked) {
    const std::vector<Question::Choice>& choices = quiz.next_question().choices;
    const auto held = ranges::find_if(choices, [](const Question::Choice& choice) {
      return ranges::count(choice.engines, "defs-copy") +
                 ranges::count(choice.engines, "deep-closure") >
             0;
    });
    quiz.answer(held != choices.end() ? *held
                                      : *ranges::find_if(choices, &Question::Choice::is_right));
  }
  const std::vector<std::string> conclusion = quiz.conclusion();
  REQUIRE(conclusion.size() == 2);
  CHECK_THAT(conclusion[0] + conclusion[1],
             contains("model defs-copy:") && contains("model deep-closure:"));
}

TEST_CASE("a quiz is exported, or asked") {
  const auto quiz = [](const std::string& option, const std::string& input = "") {
    return funarg({"quiz", "--count", "2", "--seed", "3", "--topic", "functions-returned", option},
                  input)
        .output;
  };
  CHECK_THAT(quiz("--format=markdown"), contains("## Question 2") && contains("# Key"));
  CHECK(occurrences(quiz("--format=gift"), "\n  =") == 2);
  CHECK(occurrences(quiz("--format=gift"), "`") == 0);
  CHECK_THAT(quiz("--interactive", "what\nerror\nq\n"),
             contains("In this model") && contains("0 of 1 right"));
  CHECK(answer({"quiz", "--syntax", "infix"})["questions"][0]["syntax"] == "infix");

  const Question tricky{"t", "(= a <b>)\n\n{x}", {{"#(1)", true, {}, "a: `~<b`"}}};
  CHECK(quiz_gift({tricky}) ==
        "::Question 1, t::[html]<p>What does this give?</p><pre>(\\= a "
        "&lt;b&gt;)\\n\\n\\{x\\}</pre>{\n  =\\#(1)#a\\: <code>\\~&lt;b</code>\n}\n\n");
}

TEST_CASE("a key or a feedback that cites a position shows the lines' numbers") {
  const std::vector<Question> quiz = make_quiz(1, 1, &find_topic("shadowing"));
  const std::string second = " 2 | " + std::string(split_lines(quiz[0].program)[1]);
  const std::string sheet = quiz_markdown(quiz);
  CHECK_THAT(sheet.substr(sheet.find("# Key")), contains(second));
  for (const Question::Choice& choice : quiz[0].choices) {
    const bool cites = choice.feedback != "Right.";
    CHECK(occurrences(feedback_html(quiz[0], choice), "\n 2 | ") == (cites ? 1 : 0));
  }
  CHECK_THAT(quiz_gift(quiz), contains("\\n 2 | "));
}

TEST_CASE("a quiz ends with the questions that were missed, and the lesson for each") {
  AdaptiveQuiz quiz(1, nullptr, Notation::scheme);
  std::vector<std::string> missed;
  for (int asked = 0; asked < 15; ++asked) {
    const Question& question = quiz.next_question();
    const auto dynamic = ranges::find_if(question.choices, [](const Question::Choice& choice) {
      return ranges::count(choice.engines, "frame-stack") > 0;
    });
    const bool is_missed = dynamic != question.choices.end();
    if (is_missed) missed.push_back(question.program);
    quiz.answer(is_missed ? *dynamic
                          : *ranges::find_if(question.choices, &Question::Choice::is_right));
  }
  CHECK_THAT(quiz.conclusion().at(0), contains("model frame-stack:") && contains("dynamic scope"));
  REQUIRE(quiz.review().size() == missed.size());
  for (std::size_t i = 0; i < missed.size(); ++i) CHECK(quiz.review()[i].program == missed[i]);
  CHECK(quiz.review().back().lesson == 6);
  for (const Engine* model : misconceptions()) CHECK(model->lesson_on_belief > 0);
  CHECK_THAT(funarg({"quiz", "--interactive", "--seed", "1"}, repeat("a\n", 15)).output,
             contains("Review of the questions that you missed") && contains("`funarg lesson "));
}

}  // namespace funarg::test
