// The `normal` engine, against a normaliser that has no names to get wrong.
#include <memory>

#include <fmt/format.h>
#include <range/v3/algorithm/find.hpp>

#include "support/files.hpp"
#include "tests/helpers.hpp"
#include "toolkit/generate/generator.hpp"
#include "toolkit/generate/random.hpp"

namespace funarg::test {
namespace {

// A lambda term in which a bound variable is the number of binders between it and its own.
struct Nameless {
  using Ptr = std::shared_ptr<const Nameless>;

  std::string free{};  // The name of a free variable.
  int index = -1;
  Ptr body{};  // Of a function.
  Ptr callee{};
  Ptr argument{};

  [[nodiscard]] std::string text() const {
    if (body) return "λ" + body->text();
    if (callee) return "(" + callee->text() + " " + argument->text() + ")";
    return index < 0 ? free : std::to_string(index);
  }
};

Nameless::Ptr share(Nameless term) { return std::make_shared<const Nameless>(std::move(term)); }

// By the spelling alone, as a reader of the text would.
Nameless::Ptr without_names(const Node& term, std::vector<Name> binders = {}) {
  if (const auto* block = term.as<Block>()) return without_names(*block->statements.at(0));
  if (const auto* call = term.as<Call>()) {
    return share({.callee = without_names(*call->callee, binders),
                  .argument = without_names(*call->arguments.at(0), binders)});
  }
  if (const auto* fun = term.as<Fun>()) {
    binders.insert(binders.begin(), fun->parameters.at(0).name);
    return share({.body = without_names(*fun->body, binders)});
  }
  const Name name = term.as<Use>()->variable.name;
  const auto binder = ranges::find(binders, name);
  return binder == binders.end() ? share({name.text()})
                                 : share({.index = static_cast<int>(binder - binders.begin())});
}

Nameless::Ptr map_indices(const Nameless::Ptr& term, int depth,
                          const std::function<Nameless::Ptr(int, int)>& change) {
  if (term->body) return share({.body = map_indices(term->body, depth + 1, change)});
  if (!term->callee) return term->index < depth ? term : change(term->index, depth);
  return share({.callee = map_indices(term->callee, depth, change),
                .argument = map_indices(term->argument, depth, change)});
}

// The leftmost-outermost step, or null.
Nameless::Ptr beta_step(const Nameless::Ptr& term) {
  if (term->body) return beta_step(term->body) ? share({.body = beta_step(term->body)}) : nullptr;
  if (!term->callee) return nullptr;
  if (term->callee->body) {
    return map_indices(term->callee->body, 0, [&](int index, int depth) {
      if (index > depth) return share({.index = index - 1});
      return map_indices(term->argument, 0,
                         [&](int inner, int) { return share({.index = inner + depth}); });
    });
  }
  if (const auto callee = beta_step(term->callee))
    return share({.callee = callee, .argument = term->argument});
  const auto argument = beta_step(term->argument);
  return argument ? share({.callee = term->callee, .argument = argument}) : nullptr;
}

// Few names, one of them like a fresh one, so that captures are the rule.
std::string random_lambda_term(Random& random, std::size_t size) {
  auto name = random.pick<std::string>({"x", "y", "x", "y", "x_1"});
  if (size <= 1) return name;
  if (random.one_in(3))
    return fmt::format("(fun ({}) {})", name, random_lambda_term(random, size - 1));
  const std::size_t left = 1 + random.below(size - 1);
  std::string callee = random_lambda_term(random, left);
  if (random.one_in(2)) callee = fmt::format("(fun ({}) {})", name, callee);
  return fmt::format("({} {})", callee, random_lambda_term(random, size - left));
}

std::string nameless_text(const std::string& text) {
  return without_names(*parse(text).body)->text();
}

}  // namespace

TEST_CASE("each step of normal order is the nameless normaliser's step") {
  std::size_t renamings = 0;
  std::size_t normal_forms = 0;
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    Random random(seed);
    const std::string text = random_lambda_term(random, 3 + seed % 14);
    CAPTURE(text);
    const Trace steps = trace(text, Order::normal, 15);
    Nameless::Ptr expected = without_names(*parse(text).body);
    for (const TraceLine& line : steps.lines) {
      CAPTURE(line.text);
      REQUIRE(expected);
      REQUIRE(nameless_text(line.text) == expected->text());
      expected = beta_step(expected);
      renamings += line.renamings.size();
    }
    if (steps.outcome.error) continue;
    REQUIRE_FALSE(expected);
    REQUIRE(nameless_text(evaluate(text, "normal")) == nameless_text(steps.lines.back().text));
    ++normal_forms;
  }
  CHECK(renamings > 100);
  CHECK(normal_forms > 400);
}

TEST_CASE("a binder is renamed only where it must be, and the step says so") {
  CHECK(evaluate("((fun (x) (fun (y) x)) z)", "normal") == "(fun (y) z)");
  CHECK(evaluate("((fun (x) (fun (y) (x y y_1))) y)", "normal") == "(fun (y_2) (y y_2 y_1))");
  CHECK(evaluate("((fun (f) (fun (max) (f max 1))) max)", "normal") ==
        "(fun (max_1) (max max_1 1))");
  const Trace steps = trace("(fun (y) ((fun (x) (fun (y) ((fun (a) a) x))) y))", Order::normal);
  CHECK(steps.lines.at(1).renamings.size() == 1);
  CHECK(steps.lines.at(2).renamings.empty());
  CHECK(steps.outcome.value == "(fun (y) (fun (y_1) y))");
}

TEST_CASE("normal order goes into every stuck form, and into lists") {
  CHECK(evaluate("(+ x (* 2 3))", "normal") == "(+ x 6)");
  CHECK(evaluate("(if x (+ 1 1) (and y (block (def a 3) a)))", "normal") == "(if x 2 (and y 3))");
  CHECK(evaluate("(match x ((cons a _) ((fun (b) b) a)))", "normal") == "(match x ((cons a _) a))");
  CHECK(evaluate("(list 1 (fun (a) (+ 1 2)))", "normal") == "(list 1 (fun (a) 3))");
  CHECK(evaluate("(cons (fun () (+ 1 2)) +)", "normal") == "(cons (fun () 3) +)");
  CHECK(evaluate("(def f (fun () (g))) (def g (fun () 1)) f", "normal") == "(fun () 1)");
  CHECK(evaluate("(1 2)", "normal") == "error not-a-function");
  CHECK(evaluate("(fun (x) (set! x 1))", "normal") == "error unsupported");
}

TEST_CASE("where lazy gives plain data, normal gives the same") {
  std::size_t compared = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const std::string text = generate_program(seed, 6 + seed % 30, pure_features);
    const Result lazy = run(text, "lazy", {.max_steps = 20'000});
    if (lazy.outcome.error || lazy.outcome.value.find("<fun") != std::string::npos) continue;
    CAPTURE(text);
    REQUIRE(evaluate(text, "normal") == lazy.outcome.value);
    ++compared;
  }
  CHECK(compared > 150);
}

TEST_CASE("Church numerals compute, also to a deep normal form") {
  CHECK(evaluate(read_file(example("church")), "normal") ==
        "(fun (f) (fun (x) (f (f (f (f (f (f x))))))))");
  CHECK(evaluate(read_file(example("y-combinator")), "normal") == "6");
  const std::string many =
      "(def two (fun (f) (fun (x) (f (f x))))) (def three (fun (f) (fun (x) (f (f (f x))))))"
      "(def many ((two two) (three two)))";
  CHECK(occurrences(evaluate(many + "((many s) z)", "normal"), "(s ") == 4096);
  CHECK(evaluate(many + "((many (fun (n) (+ n 1))) 0)", "normal") == "4096");
}

TEST_CASE("compare leaves normal out unless it is asked for") {
  CHECK_THAT(funarg({"compare", "-e", "1"}).output, !contains("normal"));
  CHECK_THAT(funarg({"compare", "-e", "(fun (x) x)", "--engine", "normal"}).output,
             contains("inside functions"));
}

}  // namespace funarg::test
