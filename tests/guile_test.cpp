// Generated Scheme programs, held to Guile. FUNARG_SEEDS=N tries N of them.
#include <set>
#include <sstream>

#include "rewriting/names/named_trace.hpp"
#include "rewriting/rewriter.hpp"
#include "support/text.hpp"
#include "syntax/printing/printer.hpp"
#include "tests/helpers.hpp"
#include "toolkit/compare/compare.hpp"
#include "toolkit/generate/scheme_generator.hpp"

namespace funarg::test {
namespace {

// Runs each program in a module of its own, and ends its output with a mark. A jump inside a
// `dynamic-wind` makes Guile 3.0.8 leave and enter the innermost one, against R7RS and unlike
// Racket. So each gets an idle one inside it, and `eval`, which winds too, is avoided.
constexpr const char* guile_driver = R"(
(define (shielded-wind before thunk after)
  (dynamic-wind before (lambda () (dynamic-wind noop thunk noop)) after))
(do ((text (read) (read))) ((eof-object? text))
  (let ((port (open-input-string text)))
    (set-current-module (make-fresh-user-module))
    (module-define! (current-module) 'dynamic-wind shielded-wind)
    (primitive-eval '(use-modules (srfi srfi-1) (srfi srfi-11)
                                  ((scheme base) #:select (guard raise raise-continuable))))
    (catch #t
      (lambda () (do ((form (read port) (read port))) ((eof-object? form)) (primitive-eval form)))
      (lambda error (display "error")))
    (display "\n----\n")))
)";

std::string scheme_program(std::size_t seed) { return generate_scheme_program(seed, 4 + seed % 6); }

constexpr Limits for_scheme{.max_steps = 50'000, .max_depth = 500};

std::string control_program(std::size_t seed) {
  return generate_control_program(seed, 3 + seed % 4);
}

void hold_to_guile(std::string (*program)(std::size_t seed)) {
  std::vector<std::pair<std::string, std::string>> cases;
  std::string all;
  std::size_t errors = 0;
  for (std::size_t seed = 0; seed < seeds(400); ++seed) {
    const std::string text = program(seed);
    CAPTURE(seed, text);
    const Script script = scheme_script(text);
    const Result specified = run_quietly(specifying_engine(), script.program, for_scheme);
    if (specified.outcome.reached_limit()) continue;
    for (const Engine& engine : built_in_engines()) {
      CAPTURE(engine.name);
      if (!engine.is_correct()) continue;
      const Result result = run_quietly(engine, script.program, {});
      // A walker stops where a continuation is entered again.
      REQUIRE((engine.is_strategy() && result.outcome.ran_out()
                   ? specified.output.starts_with(result.output)
                   : same_meaning(result, specified)));
    }
    cases.emplace_back(text,
                       std::string(specified.output) + (specified.outcome.error ? "error" : ""));
    all += quote_string(text);
    if (specified.outcome.error) ++errors;
  }
  CHECK(cases.size() * 10 > seeds(400) * 9);
  CHECK(errors * 2 < cases.size());

  const Finished guile =
      run_process({"guile", "--no-auto-compile", "-c", guile_driver}, all).value();
  REQUIRE(guile.status == 0);
  std::string_view printed = guile.output;
  for (const auto& [text, ours] : cases) {
    CAPTURE(text);
    const std::size_t end = printed.find("\n----\n");
    CHECK(ours == std::string(printed.substr(0, end)));
    printed.remove_prefix(end + 6);
  }
}

}  // namespace

TEST_CASE("the correct engines print what Guile prints") { hold_to_guile(scheme_program); }

TEST_CASE("they do so with macros, escapes, re-entry and exceptions") {
  hold_to_guile(control_program);
}

TEST_CASE("where a naive expander goes wrong on such a program, a capture is named") {
  std::size_t captures = 0;
  for (std::size_t seed = 0; seed < seeds(100); ++seed) {
    const Script script = scheme_script(control_program(seed));
    CAPTURE(seed, script.source.text());
    const InDialect in_dialect(script.program.dialect);
    const Comparison::Row naive = compare(script, {&naive_macros()}, for_scheme).rows.back();
    if (naive.verdict != Verdict::wrong) continue;
    CHECK_THAT(naive.why, contains("captures") || contains("no longer a program"));
    ++captures;
  }
  CHECK(captures > 0);
}

TEST_CASE("each view of such a program ends as its run does") {
  const Scratch scratch;
  for (std::size_t seed = 0; seed < seeds(40); ++seed) {
    const Script script = scheme_script(generate_control_program(seed, 1));
    CAPTURE(seed, script.source.text());
    const InDialect in_dialect(script.program.dialect);
    const Comparison comparison = compare(script, engine_group("all"), for_scheme);
    if (comparison.specified.outcome.steps > 150) continue;
    const auto ignore = [](const TraceLine&) {};
    Result plain{&specifying_engine()};
    plain.outcome =
        rewrite(script.program, Order::strict, for_scheme, collect_into(plain.output), {ignore});
    CHECK(same_meaning(plain, comparison.specified));
    Result named{&specifying_engine()};
    named.outcome = rewrite_keeping_names(script, Order::strict, for_scheme,
                                          collect_into(named.output), ignore, {});
    CHECK(same_meaning(named, comparison.specified));
    for (const char* engine : {"parent-frames", "vm"}) {
      const Finished slides = funarg({"slides", "--engine", engine, "--syntax", "scheme", "-e",
                                      script.source.text(), "-o", scratch.path("slides.html")});
      CHECK(slides.status == 0);
    }
  }
}

TEST_CASE("each function of the standard libraries is there, or is named as lacking") {
  constexpr const char* list_functions = R"(
(for-each (lambda (library)
            (module-for-each (lambda (name variable)
                               (when (procedure? (variable-ref variable)) (write name) (newline)))
                             (resolve-interface library)))
          '((scheme base) (scheme char) (scheme cxr) (scheme inexact) (srfi srfi-1))))";
  const Finished guile =
      run_process({"guile", "--no-auto-compile", "-c", list_functions}, "").value();
  // A program is more likely to mean a variable of its own by these.
  const std::set<std::string> everyday_words{"break", "features", "span"};
  std::istringstream names(guile.output);
  std::size_t count = 0;
  for (std::string name; names >> name; ++count) {
    CAPTURE(name);
    if (!everyday_words.contains(name))
      CHECK_THAT(funarg({"run", "--syntax", "scheme", "-e", "(" + name + ")"}).errors,
                 !contains("unbound-variable"));
  }
  CHECK(count > 300);
}

TEST_CASE("a Scheme program as it is printed is a program with the same meaning") {
  for (std::size_t seed = 0; seed < seeds(300); ++seed) {
    const Script script = scheme_script(scheme_program(seed));
    const InDialect in_dialect(script.program.dialect);
    const std::size_t all = script.program.body->as<Block>()->statements.size();
    const std::string printed = print_statements(
        *script.program.body, all - script.program.own_statements().size(), all, {.width = 60});
    CAPTURE(seed, script.source.text(), printed);
    const Engine& engine = reference_strategy();
    REQUIRE(same_meaning(run_quietly(engine, scheme_script(printed).program, for_scheme),
                         run_quietly(engine, script.program, for_scheme)));
  }
}

TEST_CASE("tracing a Scheme program changes nothing, and each wrong strategy is explained") {
  std::size_t wrong = 0;
  std::size_t traced = 0;
  for (std::size_t seed = 0; seed < seeds(150); ++seed) {
    const Script script = scheme_script(scheme_program(seed));
    CAPTURE(seed, script.source.text());
    const Comparison comparison = compare(script, usual_engines(), for_scheme);
    for (const Comparison::Row& row : comparison.rows) {
      CAPTURE(row.result.engine->name, row.why);
      if (row.verdict != Verdict::wrong) continue;
      REQUIRE(row.explanation.divergence);
      ++wrong;
    }
    if (comparison.specified.outcome.steps > 150) continue;
    Result result{&specifying_engine()};
    result.outcome = rewrite(script.program, Order::strict, for_scheme, collect_into(result.output),
                             {[](const TraceLine&) {}});
    REQUIRE(same_meaning(result, comparison.specified));
    ++traced;
  }
  CHECK(wrong > seeds(150) / 5);
  CHECK(traced > seeds(150) / 5);
}

}  // namespace funarg::test
