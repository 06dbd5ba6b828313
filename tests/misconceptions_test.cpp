// The models that students hold, and `diagnose`.
#include <range/v3/algorithm/any_of.hpp>

#include "tests/helpers.hpp"
#include "toolkit/compare/student_answer.hpp"
#include "toolkit/generate/generator.hpp"
#include "toolkit/generate/topics.hpp"

namespace funarg::test {
namespace {

struct Belief {
  const char* model;
  const char* program;
  const char* right;
  const char* believed;
};

// One program for each model.
const std::vector<Belief> beliefs{
    {"flat", "(def a 1) ((fun (a) a) 2) a", "1", "2"},
    {"frame-stack", "(def a 1) (def f (fun () a)) (list ((fun (a) (f)) 2) a)", "(1 1)", "(2 1)"},
    {"need", "(def a (/ 1 0)) 7", "error", "7"},
    {"call-by-ref", "(def a 1) ((fun (b) (set! b 2)) a) a", "1", "2"},
    {"def-by-ref", "(def a 1) (def b a) (set! b 2) a", "1", "2"},
    {"vector-by-ref", "(def a 1) (def v (vector a)) (set! a 2) v", "#(1)", "#(2)"},
    {"calls-copy", "(def v (vector 1)) ((fun (w) (vector-set! w 0 2)) v) v", "#(2)", "#(1)"},
    {"defs-copy", "(def v (vector 1)) (def w v) (vector-set! w 0 2) v", "#(2)", "#(1)"},
    {"vectors-copy", "(def v (vector 1)) (def w (vector v)) (vector-set! v 0 2) w", "#(#(2))",
     "#(#(1))"},
    {"no-cycles", "(def v (vector 1)) (vector-set! v 0 v) 7", "7", "error"},
    {"deep-closure", "(def a 1) (def f (fun () a)) (set! a 2) (f)", "2", "1"},
    {"set-defines", "(def a 1) ((fun () (set! a 2))) a", "2", "1"},
    {"functions-not-values", "(def f (fun () 1)) (def g f) (g)", "1", "error"},
    {"isolated", "(def a 1) ((fun () a))", "1", "error"},
    {"nested-defs", "(def f (fun () a)) (def a 1) (f)", "1", "error"},
};

std::string believed_by(const std::string& model, const Script& script) {
  return as_answer(run_quietly(find_engine(model), script.program, {.max_steps = 20'000'000}));
}

std::vector<std::string> models_in(const nlohmann::json& diagnosis, const char* field = "models") {
  std::vector<std::string> names;
  for (const auto& row : diagnosis[field]) names.push_back(row["engine"]);
  return names;
}

}  // namespace

TEST_CASE("each model gives the answer that its holders give") {
  REQUIRE(beliefs.size() == misconceptions().size());
  for (const auto& [model, program, right, believed] : beliefs) {
    CAPTURE(model, program);
    CHECK(believed_by("strict", script_of(program)) == right);
    CHECK(believed_by(model, script_of(program)) == believed);
  }
}

TEST_CASE("each model goes as far as its belief, and no further") {
  const auto [model, program, believed] = GENERATE(table<const char*, const char*, const char*>({
      {"call-by-ref", "(define a 1) (let ((b a)) (set! b 2)) a", "2"},
      {"call-by-ref", "(define a 1) (define b 5) (let ((a b) (b a)) (set! b 2)) a", "2"},
      {"call-by-ref", "(define (f x) (set! x 2)) (define (g y) (f y)) (define a 1) (g a) a", "2"},
      {"call-by-ref", "(define (f x) (set! x 2)) (define a 1) (f (+ a 0)) a", "1"},
      {"call-by-ref", "(define (f x) (set! x 2)) (define a 1) (apply f a '()) a", "1"},
      {"call-by-ref", "(define (f . xs) xs) (define a 1) (f a)", "(1)"},
      {"call-by-ref", "(define n 3) (do ((i n (- i 1))) ((= i 0) n))", "3"},
      {"def-by-ref", "(define (f) b) (define a 1) (define b a) (set! a 2) (f)", "2"},
      {"def-by-ref", "(define a 1) (let ((b a)) (set! b 2)) a", "1"},
      {"vector-by-ref", "(define a 1) (define v (vector 0)) (vector-set! v 0 a) (set! a 2) v",
       "#(2)"},
      {"vector-by-ref",
       "(define a 1) (define v (vector a)) (vector-set! v 0 5) (set! a 2) (list a v)", "(2 #(5))"},
      {"calls-copy",
       "(define (f w) (vector-set! (vector-ref w 0) 0 2)) (define v (vector (vector 1))) (f v) v",
       "#(#(2))"},
      {"calls-copy", "(define v (vector 1)) (vector-fill! v 2) v", "#(2)"},
      {"defs-copy", "(define v (vector 1)) (define w 0) (set! w v) (vector-set! w 0 2) v", "#(2)"},
      {"vectors-copy",
       "(define v (vector (vector 1))) (define w (vector v)) (vector-set! (vector-ref v 0) 0 2) w",
       "#(#(#(1)))"},
      {"vectors-copy", "(define v (vector 1)) (vector-set! v 0 v) v", "#(#(1))"},
      {"no-cycles", "(define v (vector 1)) (vector-set! v 0 (list (vector v))) 7", "error"},
      {"no-cycles", "(define p (list 1)) (set-cdr! p p) 7", "error"},
      {"no-cycles", "(define v (vector 1)) (vector-set! v 0 (lambda () v)) 7", "7"},
      {"no-cycles", "(define ones (cons-stream 1 ones)) (car (force (cdr ones)))", "1"},
      {"deep-closure", "(define n 0) (define (next) (set! n (+ n 1)) n) (list (next) (next) n)",
       "(1 1 0)"},
      {"deep-closure", "(define (f) a) (define a 1) (set! a 2) (f)", "2"},
      {"deep-closure", "(define v (vector 1)) (define (f) v) (vector-set! v 0 2) (f)", "#(2)"},
      {"set-defines", "(define a 1) (define (f) (set! a (+ a 1))) (f) a", "error"},
      {"set-defines", "(define (f a) (set! a (+ a 1)) a) (f 1)", "2"},
      {"set-defines", "(set! a 1) a", "1"},
      {"set-defines", "(define a 1) (let ((a 2)) (set! a 3)) a", "1"},
      {"functions-not-values", "(define (f n) (if (= n 0) 0 (f (- n 1)))) (f 3)", "0"},
      {"functions-not-values", "(define (f) (lambda () 1)) (f) 7", "error"},
      {"functions-not-values", "(vector car) 7", "error"},
      {"functions-not-values", "(define a 1) (let ((a 2) (b a)) (force (delay b)))", "1"},
      {"isolated", "(define (f n) (if (= n 0) 0 (f (- n 1)))) (f 3)", "error"},
      {"isolated", "(define (f a c) (let ((a 2) (b a)) (map - (list a b c)))) (f 1 3)",
       "(-2 -1 -3)"},
      {"nested-defs", "(define a 1) (define (f) (define (g) a) (define a 2) (g)) (f)", "1"},
      {"nested-defs", "(define a 1) (define (f) (define a (+ a 1)) a) (f)", "error"},
      {"nested-defs", "(letrec ((f (lambda () (g))) (g (lambda () 1))) (f))", "1"},
      {"need", "(define p (+ q 1)) (define q 2) p", "3"},
  }));
  CAPTURE(model, program);
  CHECK(believed_by(model, scheme_script(program)) == believed);
}

TEST_CASE("a model is right on programs that lack what it is about") {
  const std::vector<std::pair<Features, std::vector<const char*>>> lacks{
      {{.assignment = false, .loops = false},
       {"call-by-ref", "def-by-ref", "vector-by-ref", "deep-closure"}},
      {{.vectors = false},
       {"vector-by-ref", "calls-copy", "defs-copy", "vectors-copy", "no-cycles"}},
      {{.functions = false,
        .functions_down = false,
        .functions_up = false,
        .recursion = false,
        .late_definitions = false,
        .data = false,
        .sugar = false,
        .mischief = false},
       {"calls-copy", "deep-closure", "functions-not-values", "isolated", "nested-defs"}},
  };
  for (const auto& [features, models] : lacks) {
    for (std::size_t seed = 0; seed < seeds(400); ++seed) {
      const std::string text = generate_program(seed, 8 + seed % 30, features);
      const Result right = run(text, "resolved", limits_for_small_programs);
      for (const char* model : models) {
        CAPTURE(model, text);
        if (!right.outcome.reached_limit())
          REQUIRE(same_meaning(run(text, model, {.max_steps = 100'000}), right));
      }
    }
  }
}

TEST_CASE("a loop of tail calls takes no depth under a model") {
  for (const char* model : {"call-by-ref", "deep-closure", "set-defines", "nested-defs"}) {
    CHECK(evaluate("(def f (fun (n m) (if (= n 0) m (f (- n 1) m)))) (f 1000 7)", model,
                   {.max_depth = 10}) == "7");
  }
}

TEST_CASE("each model is diagnosed, walked and drawn") {
  for (const auto& [model, program, right, believed] : beliefs) {
    CAPTURE(model, program);
    const auto diagnosis = answer({"diagnose", "-e", program, "--answer", believed});
    REQUIRE(ranges::any_of(diagnosis["models"], [&, name = model](const nlohmann::json& row) {
      return row["engine"] == name && row.contains("explanation") && row.contains("belief");
    }));
    if (!find_engine(model).is_strategy()) continue;
    CHECK(answer({"walk", "-e", program, "--engine", model, "--frames"})["steps"].size() > 3);
    const Finished drawn =
        funarg({"draw", "compare", "-e", program, "--engine", std::string("resolved,") + model});
    CHECK(drawn.status == 0);
    CHECK_THAT(drawn.output, contains("at which they part"));
  }
}

TEST_CASE("an answer may be written in many ways") {
  const auto diagnosed = [](const std::string& given) {
    return answer({"diagnose", "-e",
                   "(def v (vector 1 true)) (def w v) (print 5) (vector-set! w 0 2) v", "--answer",
                   given});
  };
  for (const char* given : {"5 #(1 true)", "5\n'#( 1 #t )", "[1, True]", "#(1 true)"}) {
    CAPTURE(given);
    CHECK(models_in(diagnosed(given)) == std::vector<std::string>{"defs-copy"});
  }
  CHECK(models_in(diagnosed("#(1 true)"), "others") == std::vector<std::string>{"clone-on-read"});
  CHECK(diagnosed("5 #(2 true)")["right"] == true);
  CHECK(models_in(diagnosed("(1 true)")).empty());

  const auto failing = [](const std::string& given) {
    return models_in(answer(
        {"diagnose", "-e", "(def a 1) (def f (fun () a)) (def g f) (g)", "--answer", given}));
  };
  CHECK(failing("Error: no such thing") ==
        std::vector<std::string>{"functions-not-values", "isolated"});
  CHECK(failing("error unbound-variable") == std::vector<std::string>{"isolated"});
  CHECK_THAT(funarg({"diagnose", "-e", "1", "--answer", "2"}).output,
             contains("None of the models"));
  CHECK(funarg({"diagnose", "-e", "1"}).status == 2);
}

TEST_CASE("a group stands for its engines, and the usual rows stay") {
  const auto rows = [](std::vector<std::string> more) {
    more.insert(more.begin(), {"compare", "-e", "1"});
    return answer(more)["results"].size();
  };
  CHECK(rows({}) == 11);
  CHECK(rows({"--engine", "misconceptions"}) == 15);
  CHECK(rows({"--engine", "vm,flat,misconceptions"}) == 16);
  CHECK(rows({"--engine", "all"}) == built_in_engines().size());
}

TEST_CASE("a session keeps an assignment that reaches a variable by another name") {
  const Finished session =
      funarg({"repl", "--engine", "def-by-ref"}, "(def a 1)\n(def b a)\n(set! b 23)\n(+ a 100)\n");
  CHECK_THAT(session.output, contains("123"));
}

TEST_CASE("an answer that lacks only its quotation marks is told so") {
  const auto verdict = [](const char* program, const char* given) {
    return funarg({"diagnose", "-e", program, "--answer", given}).output;
  };
  CHECK(verdict("(def a \"hi\") a", "hi") ==
        "`hi` is right, but for the quotation marks: it is written `\"hi\"`.\n");
  CHECK_THAT(verdict("(print \"hi\") 1", "\"hi\" 1"), contains("is right, but for"));
  CHECK_THAT(verdict("(def a \"hi\") (def b a) (set! b \"ho\") a", "ho"),
             contains("One model gives `ho`, but for the quotation marks"));
}

TEST_CASE("dynamic scope is a model, and not that of one table") {
  const auto models = [](const char* given) {
    const char* program = "(def n 1) (def get (fun () n)) (list ((fun (n) (get)) 2) n)";
    return answer({"diagnose", "-e", program, "--answer", given})["models"];
  };
  REQUIRE(models("(2 1)").size() == 1);
  CHECK(models("(2 1)")[0]["engine"] == "frame-stack");
  CHECK_THAT(models("(2 1)")[0]["belief"].get<std::string>(), contains("dynamic scope"));
  REQUIRE(models("(2 2)").size() == 1);
  CHECK(models("(2 2)")[0]["engine"] == "flat");
}

}  // namespace funarg::test
