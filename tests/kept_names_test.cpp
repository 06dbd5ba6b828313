// Traces that keep the program's names. tests/stepper/ compares them with DrRacket's.

#include "rewriting/rewriter.hpp"
#include "support/files.hpp"
#include "syntax/printing/printer.hpp"
#include "tests/helpers.hpp"
#include "toolkit/generate/generator.hpp"
#include "toolkit/generate/scheme_generator.hpp"
#include "toolkit/load/load.hpp"
#include "toolkit/show/tracing.hpp"
#include "views/traces/captions.hpp"

namespace funarg::test {
namespace {

using Texts = std::vector<std::string>;

struct NamedTrace {
  NamedTrace(const Script& script, Order order, std::size_t max_steps = 400) {
    const InDialect in_dialect(script.program.dialect);
    const TraceViewer viewer{{.hides_library = true, .keeps_names = true},
                             [&](const TraceLine& line) { lines.push_back(line); }};
    outcome = trace_for({viewer}, script, {order, {.max_steps = max_steps}},
                        [&](std::string_view text) { output += text; });
  }

  std::vector<TraceLine> lines;
  std::string output;
  Outcome outcome;
};

// What is being evaluated on each line, without the state.
Texts statements_in(const std::string& text, Order order = Order::strict,
                    Notation notation = Notation::scheme) {
  const Source source("program", text, notation);
  Texts texts;
  for (const TraceLine& line : NamedTrace({source, load_program(source)}, order).lines) {
    const InDialect in_dialect(line.dialect);
    texts.push_back(print_statements(*line.program, line.store_size, line.store_size + 1));
  }
  return texts;
}

Texts captions_for(const std::string& text) {
  Texts captions;
  const nlohmann::json steps = served({{"command", "steps"},
                                       {"program", text},
                                       {"syntax", "scheme"},
                                       {"engines", {"strict"}},
                                       {"keep_names", true}});
  for (const auto& slide : steps["decks"][0]["slides"]) captions.push_back(slide["caption"]);
  return captions;
}

std::string printed_by(const std::string& text, std::vector<std::string> words = {}) {
  words.insert(words.begin(), {"trace", "--syntax", "scheme", "-e", text});
  return funarg(words).output;
}

void check_against_substitution(const Script& script) {
  for (const Order order : {Order::strict, Order::lazy, Order::need}) {
    CAPTURE(script.source.text(), order);
    const NamedTrace named(script, order);
    std::string output;
    const Outcome plain = rewrite(script.program, order, {.max_steps = 20'000},
                                  [&](std::string_view text) { output += text; });
    std::string on_lines;
    for (std::size_t i = 0; i < named.lines.size(); ++i) {
      const TraceLine& line = named.lines[i];
      CAPTURE(line.text);
      on_lines += output_of(line);
      REQUIRE(line.number == i);
      if (!line.rule) continue;
      const TraceLine& before = named.lines[i - 1];
      REQUIRE((line.text != before.text || !line.output.empty() || line.rule == Rule::call));
      REQUIRE(caption_of_step(before, line).ends_with('.'));
    }
    if (named.outcome.error && named.outcome.error->limit == Limit::loop)
      REQUIRE(plain.reached_limit());
    if (named.outcome.reached_limit() || plain.reached_limit()) continue;
    REQUIRE(named.outcome.value == plain.value);
    REQUIRE(named.outcome.error.has_value() == plain.error.has_value());
    if (plain.error) REQUIRE(named.outcome.error->message == plain.error->message);
    REQUIRE(named.output == output);
    if (!plain.error) REQUIRE(on_lines == output);
  }
}

}  // namespace

TEST_CASE("keeping names changes no result, and shows no step that changes nothing") {
  for (std::uint64_t seed = 1; seed <= seeds(160) / 2; ++seed) {
    check_against_substitution(script_of(generate_program(seed, 10 + seed % 30)));
    check_against_substitution(scheme_script(generate_scheme_program(seed, 3)));
  }
  for (const char* folder : {"tests/lectures", "tests/stepper/slides"}) {
    for (const auto& entry : std::filesystem::directory_iterator(root / folder)) {
      const Source source = make_source(entry.path(), read_file(entry.path()));
      check_against_substitution({source, load_program(source)});
    }
  }
}

TEST_CASE("under the definitions that were shown, each line is a program with the same value") {
  std::size_t tried = 0;
  for (std::uint64_t seed = 1; seed <= seeds(160) / 2; ++seed) {
    const std::string text = generate_program(seed, 10 + seed % 30, pure_features);
    const NamedTrace named(script_of("(block " + text + "\n)"), Order::strict, 60);
    for (const TraceLine& line : named.lines) {
      if (named.outcome.error || line.text.find("…") != std::string::npos) break;
      // The state stands above the term, though a function in it may mention a `def` still to come.
      if (line.store_size > 0 &&
          !find_all<Def>(*line.program->as<Block>()->statements.back()).empty())
        continue;
      if (named.outcome.value.find("<fun") != std::string::npos) break;
      CAPTURE(text, line.text);
      REQUIRE(evaluate(line.text) == named.outcome.value);
      ++tried;
    }
  }
  CHECK(tried > 200);
}

TEST_CASE("a function is called by its name, and a constant is replaced when it is reached") {
  CHECK(statements_in(
            "#lang htdp/bsl\n(define K 3) (define (cost n) (* K n)) (cons (cost 2) empty)") ==
        Texts{"(cons (cost 2) empty)", "(cons (* K 2) empty)", "(cons (* 3 2) empty)",
              "(cons 6 empty)"});
  const std::string twice = "(define (twice x) (+ x x)) (twice (* 2 3))";
  CHECK(statements_in(twice, Order::lazy) ==
        Texts{"(twice (* 2 3))", "(+ (* 2 3) (* 2 3))", "(+ 6 (* 2 3))", "(+ 6 6)", "12"});
  CHECK(statements_in(twice, Order::need) ==
        Texts{"(twice (* 2 3))", "(+ x x)", "(+ x x)", "(+ 6 x)", "(+ 6 6)", "12"});
  CHECK(statements_in("(define (f) 1) ((lambda (g) (lambda (f) (g))) f)").back() ==
        "(lambda (f_1) (f))");
}

TEST_CASE("names are kept for Scheme and infix, but not for our Lisp or in JSON") {
  const std::string text = "(define (f x) x) (f 1)";
  CHECK_THAT(printed_by(text), !contains("lambda"));
  CHECK_THAT(printed_by(text, {"--substitute"}), contains("{(lambda (x) x)}"));
  CHECK_THAT(printed_by(text, {"--json"}), contains("((lambda (x) x) 1)"));
  CHECK_THAT(printed_by(text, {"--order", "normal"}), contains("{(lambda (x) x)}"));
  CHECK_THAT(funarg({"trace", "-e", text}).output, contains("{(fun (x) x)}"));
  const nlohmann::json named = answer({"trace", "-e", text, "--keep-names"});
  CHECK(named["start"] == "(f 1)");
  CHECK(named["steps"] == nlohmann::json::parse(R"([{"rule": "call", "term": "1"}])"));
  const nlohmann::json both =
      served({{"command", "trace"}, {"program", text}, {"syntax", "scheme"}, {"render", true}});
  CHECK(both["steps"].size() == 2);
  CHECK_THAT(both["text"].get<std::string>(), contains("after 1 step."));
  CHECK(funarg({"trace", "-e", text, "--keep-names", "--substitute"}).status == 2);
  CHECK(funarg({"trace", "-e", text, "--keep-names", "--order", "normal"}).status == 2);
}

TEST_CASE("two closures of one maker never look alike") {
  const std::string maker = "(define (make n) (define (add! k) (set! n (+ n k)) n) add!) ";
  CHECK_THAT(
      printed_by(maker + "(define ours (make 1)) (define theirs (make 5)) (ours 2) (theirs 3)",
                 {"--brief"}),
      contains("«(ours 2)»") && contains("«(theirs 3)»") && contains("(define n 3)") &&
          contains("(define n_1 8)"));
  CHECK(statements_in(maker + "(list (make 1) (make 1))").back() == "(list add! add!_1)");
}

TEST_CASE("a line shows pairs as they were then, and names only those that are shared") {
  const std::string text = "(define a (list 1 2 3)) (define b (cdr a)) (set-car! b 9) a";
  for (const char* how : {"--keep-names", "--substitute"})
    CHECK_THAT(printed_by(text, {"--format", "markdown", how}),
               contains("(1 2 3)") && contains("9 3)"));
  CHECK_THAT(printed_by(text), contains("(define a (cons 1 b))") && !contains("pair_2"));
}

TEST_CASE("the library goes in one step to its calls of the user's function") {
  const std::string f = "(define (f . xs) #t) ";
  CHECK(statements_in(f + "(map f '(1 2) '(3 4))")[1] == "(list (f 1 3) (f 2 4))");
  CHECK(statements_in(f + "(foldr f 0 '(1 2))")[1] == "(f 1 (f 2 0))");
  CHECK(statements_in(f + "(foldl f 0 '(1 2))")[1] == "(f 2 (f 1 0))");
  CHECK(statements_in(f + "(filter f '(1))")[1] == "(append (if (f 1) '(1) '()))");
  CHECK(statements_in(f + "(andmap f '(1 2))")[1] == "(and (f 1) (f 2))");
  CHECK(statements_in(f + "(sort '(2 1) f)") ==
        Texts{"(sort '(2 1) f)", "(sort … (f 1 2) …)", "(sort … #t …)", "'(1 2)"});
  CHECK_THAT(printed_by(f + "(map f '(1))", {"--library"}), contains("(reverse"));
}

TEST_CASE("forms stay as they were typed") {
  CHECK_THAT(printed_by("(do ((i 0 (+ i 1)) (sum 0 (+ sum i))) ((= i 3) sum))", {"--brief"}),
             contains("(do ((i 1 (+ i 1)) (sum 0 (+ sum i)))") &&
                 contains("(do ((i 2 (+ i 1)) (sum 1 (+ sum i)))"));
  CHECK(statements_in("(case (+ 1 1) ((1) 'a) ((2) 'b))") ==
        Texts{"(case (+ 1 1) ((1) 'a) ((2) 'b))", "(case 2 ((1) 'a) ((2) 'b))", "(case 2 ((2) 'b))",
              "'b"});
  CHECK(statements_in("(cond (#f 1) ((+ 1 1) => -))")[0] == "(cond (#f 1) ((+ 1 1) => -))");
  CHECK(statements_in("(or (< 2 1) (or #f 1))")[0] == "(or (< 2 1) (or #f 1))");
  CHECK(statements_in("#lang htdp/bsl\n(define (f s) (... s)) (f 1)").back() == "(... s)");
  CHECK(statements_in("(define ones (cons-stream 1 ones)) (stream-car (stream-cdr ones))").back() ==
        "1");
  CHECK(statements_in("fun f(n) { if (n != 1) return 0; return n % 2; } (1 + 1) * f(1);",
                      Order::strict, Notation::infix) ==
        Texts{"(1 + 1) * f(1)", "2 * f(1)",
              "2 * { if (1 != 1) { return 0; } else { return 1 % 2; } }",
              "2 * { if (false) { return 0; } else { return 1 % 2; } }", "2 * (1 % 2)", "2 * 1",
              "2"});
  const Finished rounds = funarg({"trace", "--brief", "--syntax", "infix", "-e",
                                  "for (var i = 0; i < 3; i = i + 1) print i;"});
  CHECK(occurrences(rounds.output, "«for (; i < 3; i = i + 1) { print i; }»") == 4);
}

TEST_CASE("a check shows its expression, and then the verdict") {
  const std::string text =
      "#lang htdp/bsl\n(+ 0 0) (check-expect (+ 1 1) 3) (check-error (/ 1 0) \"no\") "
      "(check-satisfied 2 even?)";
  CHECK(statements_in(text) == Texts{"(+ 0 0)", "0", "(check-expect (+ 1 1) 3)",
                                     "(check-expect 2 3)", "(check-error (/ 1 0) \"no\")",
                                     "(check-satisfied 2 even?)", "#true"});
  CHECK_THAT(printed_by(text), contains("; the check fails: the value is 2, but 3 was expected") &&
                                   contains("; that is an error, so the check passes"));
}

TEST_CASE("a caption is a sentence about what was typed") {
  CHECK(
      captions_for("(define K 3)\n(define (cost n) (cond ((< n 0) 0) (else (* K n))))\n(cost 2)") ==
      Texts{"Begin with the expression on line 3.", "Call `cost`: its body, with 2 for `n`.",
            "`(< 2 0)` gives `#f`.",
            "The question is false, so the `cond` becomes the answer of `else`.",
            "Replace `K` by its value, 3.", "`(* 3 2)` gives 6."});
}

TEST_CASE("an endless program keeps its steps, and a large value is elided") {
  const nlohmann::json endless = answer(
      {"trace", "--keep-names", "--max-steps", "30", "-e", "(def f (fun (n) (f (+ n 1)))) (f 0)"});
  CHECK(endless["steps"].size() == 30);
  CHECK_THAT(endless["error"]["message"].get<std::string>(), contains("after 30 steps"));
  CHECK_THAT(answer({"trace", "--keep-names", "-e", "(def f (fun () (f))) (f)"})["error"]["message"]
                 .get<std::string>(),
             contains("step 1 gives the same term as the start"));
  const std::string large = printed_by("(length (build-list 20000 identity))");
  CHECK_THAT(large, contains("long parts are elided") && contains("The value is 20000"));
  CHECK(large.size() < 4000);
}

TEST_CASE("a worksheet leaves the chosen steps blank, and its key has them") {
  const std::string text = "(define (cost n) (* 3 n)) (+ 100 (cost 7))";
  for (const char* format : {"markdown", "latex"}) {
    const std::string sheet = printed_by(text, {"--format", format, "--blank", "2-3"});
    const std::size_t key = sheet.find("Key");
    CHECK_THAT(sheet.substr(0, key), !contains("21") && contains("?"));
    CHECK_THAT(sheet.substr(key), contains("121") && !contains("start"));
  }
  const std::string by_rule = printed_by(text, {"--format", "markdown", "--blank", "call"});
  CHECK_THAT(by_rule, contains("| 1 | ? |") && !contains("«(cost"));
  CHECK(funarg({"trace", "-e", "(+ 1 2)", "--format", "latex", "--blank", "7"}).status == 2);
  CHECK(funarg({"trace", "-e", "(+ 1 2)", "--blank", "1"}).status == 2);
}

}  // namespace funarg::test
