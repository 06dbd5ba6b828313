// The effect that an explanation of `need` or `lazy` names is the one that made the difference.
#include <fmt/format.h>

#include "syntax/reader.hpp"
#include "tests/helpers.hpp"
#include "toolkit/compare/compare.hpp"
#include "toolkit/generate/generator.hpp"
#include "toolkit/generate/random.hpp"
#include "toolkit/generate/scheme_generator.hpp"
#include "toolkit/load/load.hpp"
#include "toolkit/quiz/skeleton_text.hpp"

namespace funarg::test {
namespace {

// Statements whose names end in #, and a number that comes out otherwise by need.
struct Story {
  std::vector<std::string> statements;
  std::string outcome;
};

const std::vector<Story>& stories() {
  static const std::vector<Story> all{
      {{"(define a# 1)", "(define b# a#)", "(set! a# 5)"}, "b#"},
      {{"(define a# 1)", "(define (get#) a#)", "(define b# (get#))", "(set! a# 5)"}, "b#"},
      {{"(define a# 1)", "(define (put#) (set! a# 5) 0)", "(define b# (put#))"}, "(- a# b#)"},
      {{"(define a# 1)", "(define (put#) (set! a# 5) 0)", "(define b# (put#))"}, "a#"},
      {{"(define a# 0)", "(define (add# n#) (set! a# (+ a# n#)) a#)", "(define b# (add# 1))",
        "(define c# (add# 10))"},
       "(+ c# b#)"},
      {{"(define a# 0)", "(define (put# n#) (set! a# n#) 0)", "(define b# (put# 1))", "(put# 2)"},
       "(+ b# a#)"},
      {{"(define v# (vector 1 2))", "(define b# (vector-ref v# 0))", "(vector-set! v# 0 5)"}, "b#"},
      {{"(define v# (vector 1 2))", "(define (put#) (vector-set! v# 1 5) 0)", "(define b# (put#))"},
       "(vector-ref v# 1)"},
      {{"(define a# 1)", "(define (late# n#) (set! a# 5) n#)"}, "(late# a#)"},
  };
  return all;
}

std::string with_ending(const std::string& text, const std::string& ending) {
  std::string named;
  for (const char c : text) named += c == '#' ? ending : std::string(1, c);
  return named;
}

// Two or three stories, interleaved. Only the one whose names end in `cause` reaches the result.
// The others go wrong as well, and some are even evaluated on the way to it.
std::string with_unrelated_effects(Random& random) {
  std::vector<std::vector<std::string>> threads;
  std::string result = "RESULT";
  std::string cause;
  for (const std::string ending : {"cause", "decoy", "otherdecoy"}) {
    if (threads.size() == 2 && random.one_in(2)) break;
    Story story = random.pick(stories());
    const std::string outcome = with_ending(story.outcome, ending);
    const std::size_t use = random.below(4);
    if (ending == "cause") cause = outcome;
    if (ending != "cause" && use == 1) result = fmt::format("(+ (* 0 {}) {})", outcome, result);
    if (ending != "cause" && use == 2) result = fmt::format("(+ (min 0 {}) {})", outcome, result);
    if (ending != "cause" && use == 3)
      story.statements.insert(story.statements.end(),
                              {"(define log# 0)", "(set! log# " + story.outcome + ")"});
    auto& thread = threads.emplace_back();
    for (const std::string& statement : story.statements)
      thread.insert(thread.begin(), with_ending(statement, ending));
  }
  std::string text;
  while (!threads.empty()) {
    std::vector<std::string>& thread = threads[random.below(threads.size())];
    text += thread.back() + "\n";
    thread.pop_back();
    std::erase(threads, std::vector<std::string>());
  }
  return text + result.replace(result.find("RESULT"), 6, cause);
}

std::string why_under(const std::string& engine, const std::string& text) {
  return compare(scheme_script(text), {&find_engine(engine)}, {}).rows[0].why;
}

}  // namespace

TEST_CASE("of several effects, need is blamed for the one that reaches the result") {
  for (std::size_t seed = 0; seed < seeds(300); ++seed) {
    Random random(seed);
    const std::string text = with_unrelated_effects(random);
    const std::vector<Datum> statements = read_data({"story", text}, text.size());
    for (const Notation notation : {Notation::lisp, Notation::scheme, Notation::infix}) {
      const Source source("story", skeleton_text(statements, notation), notation);
      const Script script{source, load_program(source)};
      const Comparison::Row row = compare(script, {&find_engine("need")}, {}).rows[0];
      CAPTURE(source.text(), row.why);
      REQUIRE(row.verdict == Verdict::differs);
      REQUIRE(row.explanation.laziness);
      REQUIRE_THAT(row.why, !contains("decoy") && !contains("should be"));
      const std::string named =
          fmt::format("{} {}", source.text(row.explanation.laziness->expression),
                      source.text(row.explanation.laziness->sooner));
      REQUIRE_THAT(named, contains("set") || contains("cause = ") || contains("] = "));
      REQUIRE_THAT(named, contains("cause"));
    }
  }
}

TEST_CASE("two effects of one function are told apart by their calls") {
  CHECK(why_under("need",
                  "(define total 0)\n(define (add! n) (set! total (+ total n)) total)\n"
                  "(define a (add! 1))\n(define b (add! 10))\n(display 0)\n(+ b a)") ==
        "Call by need puts off `(add! 1)` at 3:11 until its value is needed, and with it `(set! "
        "total (+ total n))` at 2:18. So `(add! 10)` at 4:11 happens first. Then `total` at 2:33 "
        "gives 0, where strict has 1.");
  const std::string say = "(define (say n) (cdr (cons (eq? 0 (display n)) n)))\n";
  CHECK(why_under("lazy", say + "((lambda (a b) (+ b a)) (say 1) (say 2))") ==
        "Lazy puts off `(say 1)` at 2:25 until its value is needed, and with it `(display n)` at "
        "1:35. So `(say 2)` at 2:33 prints first.");
  CHECK_THAT(why_under("lazy", say + "((lambda (a b) (+ b b)) (say 1) (say 2))"),
             contains("skips `(say 1)`"));
  CHECK_THAT(
      why_under("need", "(define (say n) (display n) n)\n((lambda (a b) (+ b a)) (say 1) (say 2))"),
      contains("puts off `(say 1)`") && contains("`(say 2)` at 2:33 prints first"));
}

TEST_CASE("an exchange that cancels out, or a slot that is not read, is no cause") {
  CHECK_THAT(why_under("need",
                       "(define n 0) (define (next) (set! n (+ n 1)) n) (define a (next)) "
                       "(define b (next)) (define p 1) (define q p) (set! p 7) (list (+ b a) q)"),
             contains("`(set! p 7)`") && !contains("next"));
  CHECK_THAT(why_under("need",
                       "(define v (vector 1 2)) (define a (vector-ref v 0)) (vector-set! v 1 9) "
                       "(vector-set! v 0 5) a"),
             contains("`(vector-set! v 0 5)`"));
  CHECK_THAT(why_under("need",
                       "(define p (list 1 2)) (define a (car p)) (set-car! (cdr p) 4) "
                       "(set-car! p 5) a"),
             contains("`(set-car! p 5)`"));
}

TEST_CASE("a cause is found behind an error, a loop, a function and a random number") {
  CHECK_THAT(why_under("need", "(define d 1) (define q (/ 6 d)) (set! d 0) q"),
             contains("`(set! d 0)` at 1:33 happens first"));
  CHECK_THAT(why_under("need", "(define xs '()) (set! xs (cons 1 xs)) xs"),
             contains("puts off `xs` at 1:34"));
  CHECK_THAT(why_under("need", "(define (f) 1) (define g f) (set! f (lambda () 2)) (g)"),
             contains("`(set! f (lambda () 2))`"));
  CHECK_THAT(why_under("need", "(define t 0) (map (lambda (x) (set! t x)) '(1 2)) t"),
             contains("skips a part of `(map ") && contains("`(set! t x)`"));
  CHECK_THAT(
      why_under("need",
                "(define xs '(2)) (define b (reverse xs)) (set-car! (list 1) 2) (set! xs '()) b"),
      contains("`(set! xs '())`"));
  CHECK_THAT(why_under("need", "(define r (for-each display '(1 2))) (display 1) r"),
             contains("`(display 1)` at 1:38 prints first"));
  for (const char* engine : {"lazy", "need"}) {
    CHECK_THAT(why_under(engine, "(define a (random 99)) (define b (random 99)) b"),
               contains("skips `(random 99)` at 1:11"));
  }
  CHECK_THAT(why_under("lazy", "(define (make) (lambda () 1)) (define f (make)) (eq? f f)"),
             contains("`(make)` at 1:41 anew") && contains("`(eq? f f)`"));
}

TEST_CASE("a count is of the one expression, whatever else has its place") {
  CHECK_THAT(why_under("lazy", "#lang racket (define (f) (display 1) 2) (f)"),
             contains("Strict evaluates it once"));
  CHECK_THAT(why_under("lazy", "(define (f . all) (apply display all)) (f 1) (f 2) 3"),
             contains("`(apply display all)`") && contains("Strict evaluates it twice"));
  CHECK_THAT(why_under("lazy", "(define (f . all) all) (define p (f 1)) (eq? p p)"),
             contains("needed, twice. Strict evaluates it once"));
}

TEST_CASE("what prints for ever is not given a count") {
  const Script script =
      scheme_script("(define (up n) (display n) (up (+ n 1))) ((lambda (a) 1) (up 0))");
  for (const char* engine : {"lazy", "need"}) {
    CHECK_THAT(compare(script, {&find_engine(engine)}, {.max_steps = 5000}).rows[0].why,
               contains("skips `(up 0)`") && !contains("times"));
  }
}

TEST_CASE("a block that has given its value is not called skipped") {
  const Script script = script_of("(def f (block (def x (car 1)) (fun () 6))) (f)");
  CHECK_THAT(compare(script, {&find_engine("lazy")}, {}).rows[0].why, contains("skips `(car 1)`"));
}

TEST_CASE("every engine prints a module's values and runs its checks") {
  for (const Engine& engine : built_in_engines()) {
    CAPTURE(engine.name);
    const auto module = [&](const char* text) {
      return funarg({"run", "--engine", engine.name, "-e", text});
    };
    CHECK(module("#lang racket (+ 1 2) (display 5) (+ 3 4)").output == "3\n57\n");
    CHECK(module("#lang htdp/bsl (define (twice n) (+ n n 1)) (check-expect (twice 2) 4)").status ==
          1);
    CHECK(module("#lang htdp/bsl (check-random (random 99) (random 99)) (check-error (/ 1 0)) 1")
              .status == 0);
  }
}

TEST_CASE("a generated program that need runs otherwise is never left without a cause") {
  constexpr Limits small_run{.max_steps = 5000, .max_depth = 200};
  std::size_t differing = 0;
  for (std::size_t seed = 0; seed < seeds(3000); ++seed) {
    const Script script =
        seed % 3 == 0 ? scheme_script(generate_scheme_program(seed, 6 + seed % 30))
                      : script_of(generate_program(seed, 6 + seed % 30, {.mischief = false}));
    const Comparison::Row row = compare(script, {&find_engine("need")}, small_run).rows[0];
    if (row.verdict != Verdict::differs) continue;
    ++differing;
    CAPTURE(script.source.text(), row.why);
    CHECK_THAT(row.why, !contains("should"));
  }
  CHECK(differing > seeds(3000) / 50);
}

}  // namespace funarg::test
