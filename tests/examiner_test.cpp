// The parts of `examine` that need no interpreter. `examine/examine_test.py` has the rest.
#include "examiner/evidence.hpp"
#include "examiner/probes/control.hpp"
#include "examiner/probes/generated.hpp"
#include "support/usage_error.hpp"
#include "tests/helpers.hpp"
#include "toolkit/load/load.hpp"

namespace funarg::examiner {
namespace {

std::vector<Evidence> written_probes_in(const Phrasebook& book) {
  std::vector<Evidence> all;
  for (const Topic& topic : topics()) {
    for (const Probe& probe : topic.probes) {
      if (std::optional<Evidence> posed = pose(topic, probe, book)) all.push_back(*posed);
    }
  }
  return all;
}

Answer engines_answer(const Said& said, const Phrasebook& book) {
  const Source source = make_source("probe" + book.notation.ending, said.text);
  const Program program = load_program(source);
  const Result result = run_quietly(fastest_correct_engine(), program, {});
  const std::vector<int> answers =
      answers_in(std::string(result.output) + " " + result.outcome.value);
  return answers.empty() ? Answer() : answers[0];
}

std::string refusal_of_notation(const std::string& text) {
  try {
    read_notation("my.notation", text);
    return "";
  } catch (const UsageError& error) {
    return error.in_full();
  }
}

}  // namespace

TEST_CASE("the model gives a probe the answer that our engines give it") {
  const Phrasebook book(find_notation(GENERATE("lisp", "scheme", "racket", "lox")));
  std::vector<Evidence> probes = written_probes_in(book);
  const std::size_t written = probes.size();
  CHECK(written > 75);
  Random random(1);
  for (std::size_t i = 0; i < test::seeds(300); ++i) {
    if (auto posed = pose(topics().back(), {generate_probe(random, true)}, book))
      probes.push_back(*posed);
  }
  CHECK(probes.size() > written + 50);
  for (const Evidence& probe : probes) {
    INFO(probe.said.text);
    CHECK(engines_answer(probe.said, book) == probe.expected);
  }
}

TEST_CASE("a written probe exposes each known slip") {
  std::vector<Slip> unexposed = all_slips();
  for (const Notation& notation : shipped_notations()) {
    const Phrasebook book(notation);
    for (const Evidence& probe : written_probes_in(book)) {
      std::erase_if(unexposed, [&](Slip slip) {
        return predict(probe.said.program, book.rules().front(), slip) != probe.expected;
      });
    }
  }
  CAPTURE(unexposed);
  CHECK(unexposed.empty());
}

TEST_CASE("a habit alone changes no answer") {
  for (const Notation& notation : shipped_notations()) {
    const Phrasebook book(notation);
    const Slips habits = Slips(Slip::goes_by_address).with(Slip::resumes_after_error);
    for (const Evidence& probe : written_probes_in(book)) {
      INFO(probe.said.text);
      CHECK(predict(probe.said.program, book.rules().front(), habits) == probe.expected);
    }
  }
}

TEST_CASE("no slip is excused because it also fails the controls") {
  for (const Notation& notation : shipped_notations()) {
    const Phrasebook book(notation);
    const Rule rule = book.rules().front();
    const std::vector<Evidence> probes = written_probes_in(book);
    for (const Slip slip : all_slips()) {
      // Where every function has a name, a control cannot call one without looking that up.
      if (slip == Slip::callees_in_globals && !book.has(Form::lambda)) continue;
      const auto passes = [&](const Term& program) {
        return predict(program, rule, slip) == predict(program, rule);
      };
      const auto is_proof = [&](const Evidence& probe) {
        if (passes(probe.said.program)) return false;
        const std::vector<Control> controls = controls_for(probe.said.program, rule);
        return std::any_of(controls.begin(), controls.end(), [&](const Control& it) {
          return std::all_of(it.begin(), it.end(), passes);
        });
      };
      const auto is_right = [&](const Evidence& probe) { return passes(probe.said.program); };
      INFO(notation.name << ", slip " << static_cast<int>(slip));
      CHECK((std::all_of(probes.begin(), probes.end(), is_right) ||
             std::any_of(probes.begin(), probes.end(), is_proof)));
    }
  }
}

TEST_CASE("an answer stands nowhere in the text of its probe") {
  for (const Notation& notation : shipped_notations()) {
    const Phrasebook book(notation);
    for (const Evidence& probe : written_probes_in(book)) {
      INFO(probe.said.text);
      CHECK(answers_in(probe.said.text).empty());
    }
  }
}

TEST_CASE("an answer is found however a number is written") {
  const std::string output =
      GENERATE("70021", "=> 70021.0\r\n", "$12 = 70021", "7.0021e4", "7.0021E+04", "70,021",
               "\x1B[1;33m70021\x1B[0m", "700213> ", "70021.000000#<void>", "<fn 0x70055> 70021");
  CHECK(answers_in(output) == std::vector{21});
}

TEST_CASE("a fault in a notation is reported with its line and its cause") {
  using Catch::Contains;
  CHECK_THAT(refusal_of_notation("# mine\n\nsum {left}"), Contains("my.notation:3: a line needs"));
  CHECK_THAT(refusal_of_notation("lamda: {body}"), Contains("did you mean `lambda`?"));
  CHECK_THAT(refusal_of_notation("sum: {left} + {rigth}"), Contains("did you mean `{right}`?"));
  CHECK_THAT(refusal_of_notation("sum: {left} + 1"), Contains("`sum` needs `{right}`"));
  CHECK_THAT(refusal_of_notation("sum: {left} + {right}"), Contains("no template for `call`"));
  CHECK_THAT(refusal_of_notation("based-on: lox\nlocals: late"), Contains("2: there is no rule"));
  CHECK_THAT(refusal_of_notation("ending: .x\nbased-on: lox"), Contains("must come first"));
  CHECK_THAT(refusal_of_notation("based-on: lox\nending: ./../x"), Contains("an ending is"));
  CHECK(refusal_of_notation("based-on: lox\r\nprint: say {value};\r\n").empty());
}

}  // namespace funarg::examiner
