// Derivations, and trees as LaTeX and as text.
#include "support/files.hpp"
#include "support/text.hpp"
#include "tests/helpers.hpp"
#include "toolkit/compare/walk.hpp"
#include "toolkit/generate/generator.hpp"
#include "treewalk/deriver.hpp"
#include "views/trees/proof_tree.hpp"

namespace funarg::test {
namespace {

std::string derivation_of(const std::string& text) {
  return funarg({"draw", "derivation", "--format", "text", "-e", text}).output;
}

}  // namespace

TEST_CASE("a derivation has a judgement for each evaluation, with its environment") {
  CHECK(derivation_of("((fun (x) x) 1)") ==
        "───────────────────────── fun  ───────── const  ────────── var\n"
        "∅ ⊢ (fun (x) x) ⇓ ⟨λ₁, ∅⟩      ∅ ⊢ 1 ⇓ 1        ρ₁ ⊢ x ⇓ 1\n"
        "────────────────────────────────────────────────────────── call\n"
        "                 ∅ ⊢ ((fun (x) x) 1) ⇓ 1\n"
        "\nρ₁ = ∅[x ↦ 1]\nλ₁ = (fun (x) x)\n");
  CHECK_THAT(derivation_of("(def x 1) (def x (+ x 1)) x"),
             contains("ρ₂ ⊢ x ⇓ 2") && contains("ρ₁ ⊢ x ⇓ 1") && contains("ρ₂ = ρ₁[x ↦ 2]"));
  CHECK_THAT(derivation_of("(def x 1) (set! x 2) x"), contains("x ↦ ℓ₁") && contains("x ⇓ 2"));
  CHECK_THAT(derivation_of("(+ 1 (/ 1 0))"),
             contains("∅ ⊢ (+ 1 (/ 1 0)) ⇓ error division-by-zero"));
  CHECK_THAT(derivation_of("(map add1 '(1))"),
             contains("⇓ (2)") && contains("⋮") && !contains("items"));
}

TEST_CASE("a large derivation is elided to fit, and one that was stopped says so") {
  const std::string text =
      derivation_of("(def f (fun (n) (if (< n 2) n (+ (f (- n 1)) (f (- n 2)))))) (f 7)");
  CHECK_THAT(text, contains("⋮") && contains("(f 7) ⇓ 13"));
  for (const std::string_view line : split_lines(text)) CHECK(count_columns(line) <= 140);
  const Finished endless =
      funarg({"draw", "derivation", "--format", "text", "-e", "(while true 1)"});
  CHECK(endless.status == 3);
  CHECK_THAT(endless.output, contains("⇓ ?"));
}

TEST_CASE("the conclusion of a derivation is the result of the run") {
  std::size_t values = 0;
  for (std::size_t seed = 0; seed < seeds(1000); ++seed) {
    const std::string text = generate_program(seed, 6 + seed % 40);
    CAPTURE(text);
    const Program program = parse(text);
    Deriver deriver(program);
    const Outcome outcome =
        observe(reference_strategy(), program, {.max_steps = 500},
                [&](const Observation&, const Event& event) { deriver.note(event); })
            .value();
    const Derivation derivation = std::move(deriver).derivation();
    const Derivation::Result& result = derivation.judgements.back().result;
    if (seed % 10 == 0) REQUIRE_THAT(ProofTree(derivation, true, true).text(), contains("⊢"));
    // Functions have names of their own there.
    const bool has_function = result_of({nullptr, outcome}).find("<fun") != std::string::npos;
    if (outcome.reached_limit() || has_function || result.text.find("…") != std::string::npos)
      continue;
    REQUIRE(result.text == result_of({nullptr, outcome}));
    ++values;
  }
  CHECK(2 * values > seeds(1000));
}

TEST_CASE("a tree can be written as text") {
  CHECK(
      funarg({"draw", "ast", "--format", "text", "--step", "0", "-e", "(if (< 1 2) (fun (x) x) 3)"})
          .output ==
      "program\n"
      "└─ if\n"
      "   ├─ call  ← redex\n"
      "   │  ├─ <\n"
      "   │  ├─ 1\n"
      "   │  └─ 2\n"
      "   ├─ then: fun x\n"
      "   │  └─ x\n"
      "   └─ else: 3\n"
      "\nBefore the first step.\n");
}

TEST_CASE("in LaTeX a user's text stays text") {
  const Scratch scratch;
  for (const auto& [diagram, package] :
       {std::pair("ast", "{forest}"), {"derivation", "{ebproof}"}}) {
    REQUIRE(funarg({"draw", diagram, "-e", R"((def a_b "\\input{x}$$%") a_b)", "-o",
                    scratch.path("a.tex")})
                .status == 0);
    const std::string latex = read_file(scratch.path("a.tex"));
    const std::string body = latex.substr(latex.find('\n'));
    CHECK_THAT(body, contains(package) && contains("a\\symbol{95}b") && !contains("\\input") &&
                         !contains("%") && !contains("$$"));
    CHECK(occurrences(body, "{") == occurrences(body, "}"));
  }
  CHECK(funarg({"draw", "env", "-e", "1", "-o", scratch.path("a.tex")}).status == 2);
}

TEST_CASE("a long straight stretch of a graph is one arrow") {
  const std::string graph =
      funarg({"draw", "graph", "-e", repeat("(add1 ", 30) + "0" + repeat(")", 30)}).output;
  CHECK_THAT(graph, contains("30 steps") && contains(">30<"));
  CHECK(occurrences(graph, "shape=box") == 2);
}

TEST_CASE("a tree that TeX cannot set is refused, with the reason") {
  const auto as_latex = [](const char* diagram, const std::string& text) {
    return funarg({"draw", diagram, "--full", "--format", "latex", "-e", text});
  };
  const std::string fib = "(def fib (fun (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))) ";
  CHECK(as_latex("derivation", fib + "(fib 6)").status == 0);
  for (const Finished& refused : {as_latex("derivation", fib + "(fib 7)"),
                                  as_latex("ast", "(list" + repeat(" 1", 1100) + ")")}) {
    CHECK(refused.status == 2);
    CHECK(refused.output.empty());
    CHECK_THAT(refused.errors, contains("too large for TeX"));
  }
}

}  // namespace funarg::test
