// Laws that hold for every program, tried on generated ones. FUNARG_SEEDS=N tries N of each.
#include <regex>

#include "runtime/passes/folding.hpp"
#include "syntax/children.hpp"
#include "syntax/printing/printer.hpp"
#include "tests/helpers.hpp"
#include "toolkit/compare/compare.hpp"
#include "toolkit/generate/generator.hpp"
#include "toolkit/service/json.hpp"
#include "toolkit/show/passes.hpp"

namespace funarg::test {
namespace {

constexpr Limits quick{.max_steps = 20'000, .max_depth = 500};

// A law that can pass over a program gives false for that one. Most programs must put it to the
// test.
template <class Law>
void for_all_programs(std::size_t usual_count, const Features& features, Law law) {
  std::size_t tested = 0;
  for (std::size_t seed = 0; seed < seeds(usual_count); ++seed) {
    const std::string text = generate_program(seed, 6 + seed % 40, features);
    CAPTURE(seed, text);
    if (law(text)) ++tested;
  }
  CHECK(2 * tested > seeds(usual_count));
}

// The same forms, with each name bound in the same place.
bool same_tree(const Node& a, const Node& b) {
  if (a.form().index() != b.form().index()) return false;
  if (const auto* use = a.as<Use>()) {
    const Variable& other = b.as<Use>()->variable;
    return use->variable.name.text() == other.name.text() && use->variable.level == other.level &&
           use->variable.slot == other.slot;
  }
  if (!child(a.form(), 0)) return print_term(a) == print_term(b);
  for (std::size_t i = 0;; ++i) {
    const Term* left = child(a.form(), i);
    const Term* right = child(b.form(), i);
    if (!left || !right) return left == right;
    if (!same_tree(**left, **right)) return false;
  }
}

// Substitution leaves a function's name behind, since text has nowhere to keep it.
std::string without_function_names(const std::string& result) {
  static const std::regex named("<fun [^>]*>");
  return std::regex_replace(result, named, "<fun>");
}

// As text, a function in a temporary of a `let` is named after that: g_1 for g.
std::string without_renumbering(const Result& result) {
  static const std::regex numbered("(<fun [^>_]*)_[0-9]+>");
  return std::regex_replace(std::string(result.output) + result_of(result), numbered, "$1>");
}

bool check_lines_mean_the_same(const std::string& text) {
  const Result whole = run(text, "strict", quick);
  if (whole.outcome.reached_limit()) return false;
  std::string printed;
  for (const TraceLine& line : trace(text, Order::strict, 120).lines) {
    CAPTURE(line.text);
    printed += line.output;
    const Result rest = run(line.text, "resolved", {.max_steps = 1'000'000});
    REQUIRE(without_function_names(result_of(rest)) == without_function_names(result_of(whole)));
    REQUIRE(without_function_names(printed + std::string(rest.output)) ==
            without_function_names(std::string(whole.output)));
  }
  return true;
}

}  // namespace

TEST_CASE("printing a program and reading it again gives the same tree, at any width") {
  for_all_programs(400, {}, [](const std::string& text) {
    const Program program = parse(text);
    for (const std::size_t width : {std::size_t{20}, std::size_t{60}, one_line}) {
      const std::string printed = print_program(*program.body, {.width = width});
      CAPTURE(printed);
      const Program again = parse(printed);
      REQUIRE(same_tree(*program.body, *again.body));
      REQUIRE(print_program(*again.body) == print_program(*program.body));
    }
    return true;
  });
}

TEST_CASE("the correct engines agree on value, output and kind of error") {
  std::size_t tried = 0;
  std::size_t values = 0;
  for_all_programs(3000, {}, [&](const std::string& text) {
    const Result specified = run(text, "strict", quick);
    ++tried;
    if (!specified.outcome.error) ++values;
    if (specified.outcome.reached_limit()) return false;
    for (const Engine& engine : built_in_engines()) {
      if (!engine.is_correct()) continue;
      CAPTURE(engine.name);
      const Result result = run(text, engine.name, {.max_steps = 1'000'000});
      REQUIRE(result_of(result) == result_of(specified));
      REQUIRE(std::string(result.output) == std::string(specified.output));
      if (result.outcome.error)
        REQUIRE(result.outcome.error->span == specified.outcome.error->span);
    }
    return true;
  });
  // Programs that all failed at once would prove little.
  CHECK(values * 4 > tried * 3);
}

TEST_CASE("register code changes no result, no error and no backtrace") {
  for_all_programs(3000, {}, [](const std::string& text) {
    const Result plain = run(text, "vm", quick);
    if (plain.outcome.reached_limit()) return false;
    const Result fast = run(text, "vm");
    REQUIRE(::funarg::json::answer(answers::Run{fast}, {"", text}) ==
            ::funarg::json::answer(answers::Run{plain}, {"", text}));
    return true;
  });
}

TEST_CASE("folding changes no result, as a tree or as text") {
  for_all_programs(1000, {}, [](const std::string& text) {
    const Result specified = run(text, "resolved", quick);
    if (specified.outcome.reached_limit()) return false;
    const Program folded = fold_constants(parse(text));
    REQUIRE(same_meaning(run_quietly(find_engine("vm"), folded, {}), specified));
    const Result as_text = run(show_pass("folded", script_of(text), {}));
    REQUIRE(without_renumbering(as_text) == without_renumbering(specified));
    return true;
  });
}

TEST_CASE("each faulty strategy is right where its fault cannot show") {
  const auto is_right_on = [](const std::string& engine, const Features& features) {
    CAPTURE(engine);
    for_all_programs(500, features, [&](const std::string& text) {
      const Result specified = run(text, "strict", quick);
      if (specified.outcome.reached_limit()) return false;
      REQUIRE(same_meaning(run(text, engine, {.max_steps = 1'000'000}), specified));
      return true;
    });
  };
  is_right_on("captures", {.assignment = false, .loops = false});
  is_right_on("clone-on-read", {.vectors = false});
  is_right_on("parent-frames", {.shadowing = false, .mischief = false});
  is_right_on("uplink", {.shadowing = false, .functions_up = false, .mischief = false});
  is_right_on("frame-stack", {.shadowing = false, .functions_up = false, .mischief = false});
}

TEST_CASE("where strict gives a pure program a value, lazy gives the same one") {
  for_all_programs(1000, pure_features, [](const std::string& text) {
    const Result strict = run(text, "strict", quick);
    const Result lazy = run(text, "lazy", quick);
    if (strict.outcome.error || lazy.outcome.reached_limit()) return false;
    REQUIRE(result_of(lazy) == result_of(strict));
    return true;
  });
}

TEST_CASE("every line of a pure program's strict trace is a program with the same result") {
  for_all_programs(300, pure_features, check_lines_mean_the_same);
}

TEST_CASE("so is every line of a trace with assignments, vectors, loops and output") {
  // An assignment can carry a mention of a later `def` out of its block, which text cannot say.
  for_all_programs(200, {.late_definitions = false, .mischief = false}, check_lines_mean_the_same);
}

TEST_CASE("no engine fails in any other way than with an error") {
  for_all_programs(500, {}, [](const std::string& text) {
    const Program program = parse(text);
    for (const Engine& engine : built_in_engines()) {
      const Outcome outcome = run_quietly(engine, program, quick).outcome;
      REQUIRE(outcome.value.empty() == outcome.error.has_value());
    }
    return true;
  });
}

}  // namespace funarg::test
