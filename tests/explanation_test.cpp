// Why a row of a comparison is wrong, and what a run costs.
#include "support/files.hpp"
#include "tests/helpers.hpp"
#include "toolkit/compare.hpp"
#include "toolkit/divergence.hpp"
#include "toolkit/generator.hpp"
#include "toolkit/statistics.hpp"

namespace funarg::test {
namespace {

std::string why(const std::string& text, const std::string& engine) {
  return compare(script_of(text), {&find_engine(engine)}, {.max_steps = 100'000}).rows[0].why;
}

std::size_t figure(const std::string& name, const std::string& program, const std::string& engine) {
  const Statistics all =
      gather_statistics(find_engine(engine), parse(read_file(example(program))), {});
  return std::ranges::find(all, name, &Figure::name)->count.value();
}

}  // namespace

TEST_CASE("the first wrong lookup is named, with both bindings") {
  const std::string downward =
      "(def n 1)\n(def with (fun (n action) (action)))\n(with 2 (fun () n))";
  CHECK(why(downward, "frame-stack") ==
        "`n` at 3:17 should be the `n` defined at 1:6 (1), but frame-stack found the parameter `n` "
        "of `with` at 2:17 (2)");
  CHECK(why(downward, "uplink").empty());
  CHECK(why("(block (def a 1) a) a", "flat") ==
        "`a` at 1:21 should be unbound, but flat found the `a` defined at 1:13 (1)");
  CHECK_THAT(why("(((fun (n) (fun () n)) 1))", "uplink"),
             contains("`n` at 1:20") && contains("dangling link"));
  CHECK_THAT(why("(((fun (n) (fun () n)) 1))", "frame-stack"), contains("found no binding"));
  CHECK_THAT(why(read_file(example("factorial")), "flat"),
             contains("(1), but flat found that of a later call (0)"));
}

TEST_CASE("a wrong binding with the right value is not blamed") {
  CHECK_THAT(
      why("(def a 1) (def b 1) (def f (fun () (+ a b))) ((fun (a b) (f)) 1 2)", "frame-stack"),
      Catch::Matchers::StartsWith("`b`"));
}

TEST_CASE("assignments and copies are explained") {
  CHECK_THAT(why("(def n 1) (def f (fun () (set! n 5))) ((fun (n) (f)) 1) n", "frame-stack"),
             contains("the assignment to `n` at 1:32 should set the `n` defined at 1:6") &&
                 contains("set the parameter `n` at 1:46"));
  CHECK_THAT(why(read_file(example("shared-counter")), "captures"),
             contains("(2, assigned at 3:19)") && contains("a copy"));
  CHECK_THAT(why(read_file(example("aliasing")), "clone-on-read"),
             contains("the change at 4:1 went to a copy"));
  CHECK_THAT(
      why("(def v (make-vector 99 0)) (vector-set! v 90 1) (vector-ref v 90)", "clone-on-read"),
      contains("`(vector-ref v 90)` at 1:49 should give 1") && contains("copy"));
}

TEST_CASE("lazy says what it skipped or repeated") {
  CHECK_THAT(why("((fun (n) 0) boom)", "lazy"), contains("skipped `boom` at 1:14"));
  CHECK_THAT(why("(def f (fun () (/ 1 0))) (f) 2", "lazy"), contains("skipped `(f)` at 1:26"));
  CHECK_THAT(why("((fun (n) (list n n)) (print 1))", "lazy"),
             contains("repeated `(print 1)` at 1:23") && contains("twice"));
  CHECK_THAT(why("((fun (a b) (list b a)) (print 1) (print 2))", "lazy"),
             contains("put off `(print 1)`"));
  CHECK_THAT(why("(def v (vector)) (= v v)", "lazy"), contains("repeated `(vector)`"));
  CHECK_THAT(why("(while false)", "lazy"), contains("refuses `while`"));
}

TEST_CASE("every wrong result has a divergence, and a correct strategy never has one") {
  constexpr Limits limits{.max_steps = 5000, .max_depth = 200};
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    const Script script = script_of(generate_program(seed, 6 + seed % 30));
    const Result specified = run_quietly(reference_strategy(), script.program, limits);
    if (specified.outcome.reached_limit()) continue;
    const Baseline baseline(reference_strategy(), script, limits);
    for (const Engine& engine : built_in_engines()) {
      if (!engine.is_strategy()) continue;
      CAPTURE(engine.name, script.source.text());
      const Result result = run_quietly(engine, script.program, limits);
      const bool diverges = baseline.first_divergence(engine).has_value();
      if (engine.departure.empty()) REQUIRE(!diverges);
      if (!same_meaning(result, specified) && !result.outcome.reached_limit()) REQUIRE(diverges);
    }
  }
}

TEST_CASE("the statistics show what is kept alive and what is repeated") {
  CHECK(figure("most alive", "kept-alive", "parent-frames") > 5000);
  CHECK(figure("most alive", "kept-alive", "captures") < 1100);
  CHECK(figure("alive at end", "kept-alive", "captures") < 50);
  CHECK(figure("builtin calls", "repeated-work", "strict") == 3);
  CHECK(figure("builtin calls", "repeated-work", "lazy") == 7);
  CHECK(figure("lookups", "downward-funarg", "uplink") == 3);
  CHECK(figure("frames searched", "downward-funarg", "uplink") == 4);
  CHECK(figure("frames made", "downward-funarg", "uplink") == 3);
  CHECK(figure("frames made", "downward-funarg", "flat") == 1);
}

TEST_CASE("several files make a matrix, in which a broken one keeps its row") {
  const Scratch scratch;
  const std::string broken = scratch.write("a|b.lisp", "(");
  const Finished finished = funarg(
      {"compare", example("factorial"), broken, "--engine", "flat,uplink", "--format", "markdown"});
  CHECK(finished.status == 1);
  CHECK_THAT(finished.output,
             contains("| program | specified | flat | uplink |\n|---|---|---|---|\n") &&
                 contains("factorial.lisp | 6 | ✗ 0 | ✓ |\n") &&
                 contains("a\\|b.lisp | error syntax |  |  |\n"));
}

}  // namespace funarg::test
