// All front ends share one table of options, and each view of an answer comes from the same run.
#include "tests/catch.hpp"
#include "tests/helpers.hpp"
#include "toolkit/requests/answer_text.hpp"
#include "toolkit/service/json.hpp"

namespace funarg::test {

TEST_CASE("one run gives both the JSON, which has the library's steps, and the text") {
  const std::string program = "(map (lambda (x) (case (+ x 1) ((2) x))) '(1))";
  std::size_t runs = 0;
  Engine counted = find_engine("resolved");
  counted.name = "counted";
  counted.observe = [&](const Program& p, const Limits& limits, const Output& out, Observation& o) {
    ++runs;
    return find_engine("resolved").observe(p, limits, out, o);
  };
  const Command command = GENERATE(Command::walk, Command::trace);
  const bool walks = command == Command::walk;
  const Script script = scheme_script(program);
  const Plan plan =
      make_plan({.command = command, .engines = {walks ? "counted" : "strict"}, .frames = walks},
                {{&counted}});
  const Answer both = answer_for(plan, script, {.keeps_terms = true, .is_also_for_json = true});
  CHECK(runs == (walks ? 1 : 0));

  const InDialect in_dialect(script.program.dialect);
  const auto text_of = [&](const Answer& a) {
    return AnswerText{plan, script.source, &script}.of(a);
  };
  CHECK(text_of(both) == text_of(answer_for(plan, script, {.keeps_terms = true})));
  CHECK(::funarg::json::answer(both, script.source) ==
        ::funarg::json::answer(answer_for(for_json(plan), script), script.source));
}

TEST_CASE("the service takes each option of the table that it gives") {
  const nlohmann::json options = served({{"command", "options"}})["options"];
  CHECK(options.size() > 20);
  for (const nlohmann::json& option : options) {
    CAPTURE(option);
    // No kind of option takes an object, so one that is read is refused.
    const nlohmann::json reply =
        served({{"command", "run"}, {"program", "1"}, {option["field"], nlohmann::json::object()}});
    CHECK(reply["error"]["kind"] == "usage");
  }
}

TEST_CASE("`compare` checks the way that `run` takes, as well as the one that counts steps") {
  Engine machine = find_engine("vm");
  const Script script = script_of("(+ 1 2)");
  REQUIRE(machine.run_for_speed);
  CHECK(compare(script, {&machine}, {}).rows[0].verdict == Verdict::right);
  machine.run_for_speed = [](const Program&, const Limits&, const Output&) {
    return Outcome{"4", {}, {}};
  };
  const Comparison::Row row = compare(script, {&machine}, {}).rows[0];
  CHECK(row.verdict == Verdict::wrong);
  CHECK(row.why == "The value should be 3, but is 4.");
}

}  // namespace funarg::test
