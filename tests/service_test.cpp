// The requests that only the service has, on which the playground is built.
#include <filesystem>
#include <set>

#include "tests/helpers.hpp"

namespace funarg::test {
namespace {

const char* const passed_down = "(def n 1) (def with (fun (n f) (f))) (with 2 (fun () n))";

}  // namespace

TEST_CASE("a pasted text is read in the notation in which it makes sense") {
  const auto [text, syntax] = GENERATE(table<std::string, std::string>({
      {"(def x 1) (+ x 1)", "lisp"},
      {"(define (f . xs) xs) (f 1 2)", "scheme"},
      {"#lang racket\n(+ 1 2)", "scheme"},
      {"(define-syntax swap! (syntax-rules () ((_ a b) 1)))", "scheme"},
      {"var x = 2 + 3; print x;", "infix"},
      {"(\\x. x x) (\\y. y)", "lambda"},
      {"(format TRS) (fun f 1) (rule (f x) x)", "ari"},
      {"(def x", "lisp"},
  }));
  CAPTURE(text);
  CHECK(served({{"command", "identify"}, {"program", text}})["syntax"] == syntax);
}

TEST_CASE("the examples are the lessons' programs in every notation, and no rule file") {
  const nlohmann::json answer = served({{"command", "examples"}});
  std::set<std::string> endings;
  for (const auto& example : answer["examples"])
    endings.insert(std::filesystem::path(example["file"].get<std::string>()).extension());
  CHECK(endings == std::set<std::string>{".infix", ".lam", ".lisp", ".scm"});
}

TEST_CASE("a dropped file is decoded, and its ending decides") {
  const std::vector<int> utf16{0xFF, 0xFE, '4', 0, '2', 0};
  CHECK(served({{"command", "identify"}, {"name", "a.SCM"}, {"bytes", utf16}}) ==
        nlohmann::json{{"program", "42"}, {"syntax", "scheme"}});
  const std::vector<int> picture{0x89, 'P', 'N', 'G', 0, 0, 1, 2, 0, 0, 0, 3};
  CHECK(served({{"command", "identify"}, {"name", "a.png"}, {"bytes", picture}}).contains("error"));
}

TEST_CASE("a pair is a fault and the nearest engine that does not have it") {
  const std::vector<std::string> expected{"frame-stack", "uplink"};
  CHECK(served({{"command", "pair"}, {"program", passed_down}})["engines"] == expected);
  CHECK(
      served({{"command", "pair"}, {"program", passed_down}, {"engines", {"flat"}}})["engines"].at(
          0) == "flat");
}

TEST_CASE("each twin runs as the strategy of one request") {
  const nlohmann::json twins = served({{"command", "twins"}})["twins"];
  REQUIRE(twins.size() > 1);
  for (const nlohmann::json& twin : twins) {
    nlohmann::json request{{"command", "run"}, {"program", passed_down}};
    request["engines"] = nlohmann::json::array({twin["engine"]});
    const nlohmann::json original = served(request)["value"];
    request["engines"] = {"mine"};
    CHECK(served(request).contains("error"));
    request["own_strategy"] = {{"name", "mine"}, {"code", twin["code"]}};
    CHECK(served(request)["value"] == original);
  }
}

TEST_CASE("a quiz gives away no answer before it has been given one") {
  nlohmann::json request{{"command", "quiz"}, {"seed", 7}, {"count", 2}};
  const nlohmann::json first = served(request)["questions"].at(0);
  CHECK(!first.contains("feedback"));

  request["answers"] = {0};
  const nlohmann::json questions = served(request)["questions"];
  REQUIRE(questions.size() == 2);
  CHECK(questions[0]["program"] == first["program"]);
  const nlohmann::json& feedback = questions[0]["feedback"];
  CHECK(feedback["right"] == (feedback["answer"] == 0));

  request["answers"] = {99};
  CHECK_THAT(served(request)["problem"].get<std::string>(), contains("no such choice"));
}

TEST_CASE("without advice a message names no option") {
  nlohmann::json request{{"command", "run"}, {"program", "(while true 1)"}, {"max_steps", 50}};
  CHECK_THAT(served(request).dump(), contains("--max-steps"));
  request["advice"] = false;
  CHECK_THAT(served(request).dump(), contains("50 steps") && !contains("--max-steps"));
}

}  // namespace funarg::test
