// Walks, diagrams and exports.
#include "toolkit/show/pictures.hpp"

#include <set>

#include <range/v3/algorithm/count.hpp>
#include <range/v3/algorithm/count_if.hpp>
#include <range/v3/algorithm/none_of.hpp>

#include "rewriting/graphs/every_order.hpp"
#include "support/files.hpp"
#include "syntax/printing/printer.hpp"
#include "tests/helpers.hpp"
#include "toolkit/generate/generator.hpp"
#include "toolkit/show/side_by_side.hpp"
#include "views/graphviz.hpp"

namespace funarg::test {
namespace {

using State = Snapshot::Frame::State;

const WalkOptions usual{{.max_steps = 1000}};

const std::string hostile = R"lisp((def </script> "<b>&|{ \\input \\N &amp; ]]> \" % $ # _ λ")
(def \input (fun (a<b>&) (vector a<b>& </script>)))
(\input '&lt))lisp";

Snapshot fullest(const std::string& text, const std::string& engine_name,
                 const WalkOptions& options = usual) {
  const Script script = script_of(text);
  const Engine& engine = find_engine(engine_name);
  return moment_at(engine, script, options, outline_of(engine, script.program, options.limits).step)
      .snapshot;
}

std::size_t count_frames(const Snapshot& snapshot, State state) {
  return static_cast<std::size_t>(ranges::count(snapshot.frames, state, &Snapshot::Frame::state));
}

}  // namespace

TEST_CASE("a walk tells each step, indented by depth") {
  CHECK(funarg({"walk", "-e", "(def n 1) ((fun (m) (set! n m)) (block n))", "--engine", "captures"})
            .output ==
        "  1  1:1     enter the program in F1\n"
        "  2  1:1       define n = 1 in F1\n"
        "  3  1:12      make <fun>, capturing the new F2 {n = 1}\n"
        "  4  1:33      enter block at 1:33 in F3, with parent F1\n"
        "  5  1:40        look up n in F3, F1 → 1, the `n` defined at 1:6\n"
        "  6  1:33      exit block at 1:33, leaving F3\n"
        "  7  1:11      call (<fun> 1) in F4, with parent F2\n"
        "  8  1:18        define m = 1 in F4\n"
        "  9  1:29        look up m in F4 → 1, the parameter `m` at 1:18\n"
        " 10  1:27        assign n in F4, F2 := 1, the `n` defined at 1:6\n"
        " 11  1:11      return nil, leaving F4\n"
        " 12  1:1     exit the program, leaving F1\n"
        "\nThe value is nil, after 12 steps.\n");
  CHECK_THAT(funarg({"walk", example("downward-funarg"), "--engine", "frame-stack", "--step", "12"})
                 .output,
             contains("F2 call of with: {«n = 2», action = <fun>}") && contains("▶ F3"));
  CHECK(funarg({"walk", "-e", "1", "--step", "9"}).status == 2);
}

TEST_CASE("each strategy is drawn as it is") {
  const std::string downward = read_file(example("downward-funarg"));
  CHECK(fullest(downward, "flat").frames.size() == 1);
  const Snapshot stack = fullest(downward, "frame-stack");
  CHECK(count_frames(stack, State::on_stack) == 3);
  CHECK_FALSE(stack.frames[2].link);
  CHECK(stack.searched == std::vector<FrameNumber>{3, 2});
  CHECK(fullest(downward, "uplink").frames[2].link == 1U);
  CHECK(count_frames(fullest(read_file(example("upward-funarg")), "parent-frames"),
                     State::on_heap) == 4);
  CHECK(count_frames(fullest(read_file(example("upward-funarg")), "uplink"), State::popped) == 2);
}

TEST_CASE("two functions from one maker point at two frames") {
  for (const char* engine : {"parent-frames", "captures"}) {
    std::set<FrameNumber> captured;
    for (const Snapshot::Thing& thing :
         fullest(read_file(example("upward-funarg")), engine).things) {
      if (thing.title.empty()) captured.insert(thing.captured.value());
    }
    CHECK(captured.size() == 2);
  }
}

TEST_CASE("sharing and cycles are drawn once, and garbage only on request") {
  const Snapshot shared = fullest(
      "(def a (list 1 2)) (def b (rest a)) (def v (vector 0)) (vector-set! v 0 v) v", "resolved");
  REQUIRE(shared.things.size() == 2);
  CHECK(shared.frames[0].bindings[1].value.pointer->item == 1);
  CHECK(shared.things[1].items[0].pointer->thing == 1);

  const Script script = script_of("((fun (n) n) 1)");
  const auto after_return = [&](bool asked) {
    return moment_at(find_engine("resolved"), script, {{}, true, asked}, 6).snapshot;
  };
  CHECK(after_return(false).frames.size() == 1);
  CHECK(count_frames(after_return(true), State::unreachable) == 1);
}

TEST_CASE("a deep stack and a long list are elided, and say so") {
  const std::string deep =
      "(def big (range 500)) (def f (fun (n) (if (= n 0) 0 (+ 1 (f (- n 1)))))) (f 80)";
  const std::string dot =
      funarg({"draw", "env", "-e", deep, "--engine", "frame-stack", "--pairs", "--step", "700"})
          .output;
  CHECK_THAT(dot, contains(" frames left out") && contains("484 more") && contains("folded"));
  CHECK(fullest(deep, "frame-stack", {usual.limits, false}).frames.size() == 82);
}

TEST_CASE("by default a diagram shows the moment that things go wrong") {
  CHECK_THAT(funarg({"draw", "env", example("upward-funarg"), "--engine", "uplink"}).output,
             contains("step 19:") && contains("dangling link"));
  const std::string both = funarg({"draw", "compare", example("downward-funarg")}).output;
  CHECK_THAT(both, contains(">frame-stack<") && contains(">uplink<") && contains("✗ found") &&
                       contains("✓ meant"));
  CHECK_THAT(funarg({"draw", "compare", "-e", "1"}).output, contains("do not part"));
}

TEST_CASE("--all writes a numbered file for each step") {
  const Scratch scratch;
  REQUIRE(
      funarg({"draw", "env", example("downward-funarg"), "--all", "-o", scratch.path("env.dot")})
          .status == 0);
  CHECK(std::distance(std::filesystem::directory_iterator(scratch.path()), {}) == 15);
  for (const char* name : {"env-008.dot", "env-010.dot"})
    CHECK_THAT(read_file(scratch.path(name)), contains("\"p0_F2\" [") && contains("with(2, λ2)"));
}

TEST_CASE("the tree shows bindings, and the redex of a step") {
  CHECK(occurrences(funarg({"draw", "ast", "--bindings", example("downward-funarg")}).output,
                    "style=dashed") == 3);
  const std::string dot =
      funarg({"draw", "ast", "--step", "1", "-e", "(+ (* 2 3) (- 5 1))"}).output;
  CHECK_THAT(dot, contains(">6<") && contains(">redex<"));
  CHECK(occurrences(dot, "BORDER=\"3\"") == 4);
}

TEST_CASE("the graph merges equal terms, and marks both paths") {
  const ReductionGraph graph = reduce_in_every_order(parse("((fun (n) (* n n)) (+ 1 2))"), {}, 50);
  CHECK(graph.terms.size() == 7);
  CHECK(graph.steps.size() == 8);
  CHECK(ranges::count_if(graph.steps, &ReductionGraph::Step::is_strict) == 3);
  CHECK(ranges::count_if(graph.steps, &ReductionGraph::Step::is_lazy) == 4);
  CHECK(reduce_in_every_order(parse("((fun (w) (w w)) (fun (w) (w w)))"), {}, 50).steps.at(0).to ==
        0);
  CHECK_THAT(funarg({"draw", "graph", example("factorial")}).output, contains("elided"));
}

TEST_CASE("every order that reaches a value reaches the same one") {
  std::size_t values = 0;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const std::string text = generate_program(seed, 8, pure_features);
    CAPTURE(text);
    const Result lazy = run(text, "lazy", {.max_steps = 10'000});
    for (const ReductionGraph::State& term : reduce_in_every_order(parse(text), {}, 40).terms) {
      if (!term.is_value || lazy.outcome.value.starts_with('<')) continue;
      REQUIRE(evaluate(print_program(*term.program)) == result_of(lazy));
      ++values;
    }
  }
  CHECK(values > 20);
}

TEST_CASE("Graphviz can lay out the diagrams of generated programs") {
  std::vector<std::string> graphs;
  for (std::uint64_t seed = 0; seed < 25; ++seed) {
    const Script script = script_of(generate_program(seed, 25));
    std::vector<const Engine*> engines{&find_engine("uplink"), &find_engine("resolved"),
                                       &find_engine("captures-by-ref")};
    graphs.push_back(draw_comparison(engines, script, usual).pictures.at(0));
    graphs.push_back(ast_diagram(*script.program.body, {.bindings = true}));
  }
  CHECK(render_inline(graphs).size() == 50);
}

TEST_CASE("a user's text stays text in every format") {
  for (const char* diagram : {"ast", "env", "graph"}) {
    const std::string svg =
        render(funarg({"draw", diagram, "-e", hostile, "--full"}).output, "svg");
    CHECK_THAT(svg, contains("&lt;b&gt;&amp;|{ \\\\input \\\\N &amp;amp;") && !contains("<b>"));
  }
  const std::string latex = funarg({"trace", "-e", hostile, "--format", "latex"}).output;
  CHECK_THAT(latex, contains("\\symbol{92}input") && contains("$\\lambda$") &&
                        !contains("\\input") && !contains("#"));
  CHECK_THAT(latex, contains("\n\\begingroup"));
  CHECK(occurrences(latex, "{") == occurrences(latex, "}"));
  const std::string markdown = funarg({"trace", "-e", hostile, "--format", "markdown"}).output;
  CHECK_THAT(markdown, contains("\\<b\\>\\&\\|{") && !contains("</script>"));

  const Scratch scratch;
  REQUIRE(funarg({"slides", "-e", hostile, "-o", scratch.path("s.html")}).status == 0);
  CHECK(occurrences(read_file(scratch.path("s.html")), "</script>") == 1);
}

TEST_CASE("an export that fails leaves the file as it was") {
  const Scratch scratch;
  const std::string kept = scratch.write("kept.svg", "before");
  CHECK(funarg({"draw", "env", "-e", "(", "-o", kept}).status == 1);
  CHECK(funarg({"draw", "env", "-e", "1", "--step", "99", "-o", kept}).status == 2);
  CHECK(funarg({"slides", kept, "-o", kept}).status == 2);
  std::filesystem::permissions(scratch.write("dot", "#!/bin/sh\necho '<svg'; exit 1"),
                               std::filesystem::perms::owner_all);
  CHECK(shell(R"(PATH=$1 "$0" draw ast -e 1 -o "$2")", {scratch.path(), kept}).status == 2);
  CHECK(read_file(kept) == "before");
}

TEST_CASE("--interactive steps forward, back and to the end") {
  // `script` gives the command a terminal, on which the keys then arrive.
  const auto last_screen = [](const std::string& keys) {
    const std::string text =
        shell(
            R"sh(printf '%s' "$1" | SHELL=bash script -qc "'$0' trace -i -e '(+ 1 (* 2 (- 5 2)))'" /dev/null)sh",
            {keys})
            .output;
    return text.substr(text.rfind("\x1B[2J"));
  };
  CHECK_THAT(last_screen("nnbq\n"), contains("2 of 4") && !contains("«(+ 1"));
  CHECK_THAT(last_screen("eq\n"), contains("4 of 4") && contains("The value is 7"));
  CHECK(funarg({"trace", "-i", "-e", "1"}).status == 2);
}

TEST_CASE("--interactive steps over a call, out of it, to the next, and runs to a line") {
  const auto position = [](const std::string& keys) {
    const std::string text =
        shell(R"sh(printf '%sq\n' "$1" | SHELL=bash script -qc "'$0' walk -i '$2'" /dev/null)sh",
              {keys, FUNARG_ROOT "/tests/lectures/pending-work.scm"})
            .output;
    const std::size_t end = text.rfind(" of 70");
    return text.substr(end - 2, 2);
  };
  CHECK(position("cc") == "13");
  CHECK(position("cco") == "67");
  CHECK(position("ccnu") == "67");
  CHECK(position("2\nn").back() == '5');
}

TEST_CASE("a step that leaves the text as it was still leads on") {
  const ReductionGraph graph = reduce_in_every_order(parse("((first (list add1)) 1)"), {}, 60);
  CHECK(ranges::none_of(graph.steps, [](const auto& step) { return step.from == step.to; }));
  CHECK(graph.terms.back().is_value);
  CHECK(print_program(*graph.terms.back().program) == "2");
}

TEST_CASE("a name of any length can be drawn") {
  const Scratch scratch;
  const std::string name(17'000, 'n');
  const std::string text = "(def " + name + " 1) (match " + name + " ('" + name + " 1) (_ 2))";
  for (const char* diagram : {"ast", "env", "compare", "graph", "match"}) {
    const Finished drawn =
        funarg({"draw", diagram, "-", "--full", "-o", scratch.path("a.svg")}, text);
    CHECK(drawn.errors.empty());
    CHECK(drawn.status == 0);
  }
}

TEST_CASE("the one picture of a run says that it fails") {
  const auto drawn = [](const char* engine, const char* text) {
    return funarg({"draw", "env", "--engine", engine, "--syntax", "scheme", "-e", text}).output;
  };
  for (const char* engine : {"parent-frames", "vm"}) {
    CAPTURE(engine);
    CHECK_THAT(drawn(engine, "(define (f x) (car x)) (f 1)"), contains("needs a pair"));
    CHECK_THAT(drawn(engine, "(define (f x) (map car x)) (f '(1))"), contains("needs a pair"));
    CHECK_THAT(drawn(engine, "#lang htdp/bsl (check-expect 1 2)"), contains("fails"));
    CHECK_THAT(drawn(engine, "(define (f x) x) (f 1)"), !contains("fails"));
  }
}

TEST_CASE("a picture does not count a very long list to its end") {
  const auto drawn = [](const std::string& length) {
    return funarg({"draw", "env", "--syntax", "scheme", "-e", "(define l (iota " + length + ")) l",
                   "--pairs"})
        .output;
  };
  CHECK_THAT(drawn("20000"), contains("10,000 or more"));
  CHECK_THAT(drawn("5000"), contains("4,984") && !contains("or more"));
}

}  // namespace funarg::test
