// The slips that students make in a strategy are caught without luck, and reported once.
#include <array>

#include "support/files.hpp"
#include "tests/helpers.hpp"
#include "toolkit/course/grade_report.hpp"
#include "toolkit/engines/lisp/lisp_strategy.hpp"

namespace funarg::test {
namespace {

struct Original {
  const char* file;
  const char* against;
};
constexpr Original shallow{"tests/assignments/shallow-binding.lisp", "frame-stack"};
constexpr Original display{"tests/assignments/display.scm", "uplink"};
constexpr Original boxes{"tests/assignments/association-list.lisp", "resolved"};
constexpr Original on_a_stack{"strategies/lisp/frame-stack.lisp", "frame-stack"};
constexpr Original uplinks{"strategies/lisp/uplink.lisp", "uplink"};
constexpr Original parents{"strategies/lisp/parent-frames.lisp", "parent-frames"};
constexpr Original copies{"strategies/lisp/captures.lisp", "captures"};
constexpr Original addresses{"strategies/lisp/resolved.lisp", "resolved"};

struct Mutant {
  Original original;
  std::string_view right;
  std::string_view wrong;
};

constexpr auto mutants = std::to_array<Mutant>({
    {shallow, "saved))) (car hidden))", "saved))) (reverse (car hidden)))"},
    {shallow, "(lookup x)) (car hidden))", "(lookup x)) '())"},
    {shallow, "(lookup x)) (car hidden))", "(lookup x)) (reverse (car hidden)))"},
    {shallow, "(car saved) (cdr saved))", "(car saved) (or (cdr saved) (cell-value (car saved))))"},
    {shallow, "(and (lookup x) (set-cell! (cell-for x) value))", "(set-cell! (cell-for x) value)"},
    {shallow, "(and (lookup x) (set-cell! (cell-for x) value))", "(and (lookup x) (bind x value))"},
    {display, "(free-frame! (innermost))", ""},
    {display, "free-variables) (in-sight))", "free-variables) (vector (innermost)))"},
    {display, "(vector-append outer", "(vector-append (in-sight)"},
    {display, "(< level 0)", "(< level 1)"},
    {display, "(search (- level 1))", "(search (if (> level 1) 0 (- level 1)))"},
    {boxes, "(make-cell)) (variable-hops x))", "(make-cell)) 0)"},
    {boxes, "(make-cell)) (variable-hops x))", "(make-cell)) (min 1 (variable-hops x)))"},
    {boxes, "(for (x free-variables) (ensure-box x))", ""},
    {boxes, "(for (x free-variables) (ensure-box x))",
     "(if free-variables (ensure-box (first free-variables)))"},
    {boxes, "(lookup x) (set-cell! (box-of x) value)",
     "(lookup x) (set-cell! (box-of x) (copy-value value))"},
    {on_a_stack, "(define max-depth 8000)", "(define tail-calls #t)"},
    {uplinks, "(make-stack-frame made-in)", "(make-stack-frame (current))"},
    {parents, "(define (exit-block) (set! active (cdr active)))", "(define (exit-block) #f)"},
    {parents, "(frame-set! frame (variable-name x) value)", "(bind x value)"},
    {copies, "(promise-of x (current) (variable-hops x))", "(promise-of x (current) 0)"},
    {copies, "(- hops 1)", "0"},
    {addresses, "(frame-add! (current)", "(frame-set! (current)"},
    {addresses, "(ancestor (frame-parent frame) (- hops 1))", "(frame-parent frame)"},
});

Engine engine_of(const Mutant& mutant) {
  std::string text = read_file(root / mutant.original.file);
  const std::size_t at = text.find(mutant.right);
  REQUIRE(at != std::string::npos);
  text.replace(at, mutant.right.size(), mutant.wrong);
  const bool is_scheme = has_ending(mutant.original.file, ".scm");
  return lisp_strategy_engine({"mine", text, is_scheme ? Notation::scheme : Notation::lisp});
}

std::string report_on(const Mutant& mutant, std::uint64_t seed = 1) {
  return grade_text(grade(engine_of(mutant), {&find_engine(mutant.original.against), seed}), {});
}

}  // namespace

TEST_CASE("each mutant fails on the written programs, and so under every seed") {
  for (const Mutant& mutant : mutants) {
    CAPTURE(mutant.original.file, mutant.wrong);
    CHECK_FALSE(
        grade(engine_of(mutant), {.against = &find_engine(mutant.original.against), .programs = 0})
            .passes());
  }
}

TEST_CASE("one mistake gets one program, and the other topics that fail are named") {
  for (const Mutant& mutant : mutants) {
    for (std::uint64_t seed = 1; seed <= seeds(1); ++seed) {
      const std::string report = report_on(mutant, seed);
      CAPTURE(mutant.original.file, mutant.wrong, seed, report);
      CHECK(occurrences(report, "\n    expected  ") == 1);
    }
  }
  const std::string report = report_on(
      {parents, "(define (exit-block) (set! active (cdr active)))", "(define (exit-block) #f)"});
  CHECK(occurrences(report, "fails too; mend blocks first") == 7);
  // Two faults that have nothing to do with each other are both shown.
  CHECK(occurrences(grade_text(grade(find_engine("uplink"), {&find_engine("resolved")}), {}),
                    "\n    expected  ") == 2);
}

TEST_CASE("a failure gets a hint where undoing a common slip mends it") {
  CHECK_THAT(report_on({on_a_stack, "(define max-depth 8000)", "(define tail-calls #t)"}),
             contains("hint: it gets this program right without `tail-calls`"));
  CHECK_THAT(report_on({copies, "(define (lookup x)",
                        "(define seen '()) (define (bind x value) (set! seen (cons (cons x value) "
                        "seen))) (define (entry x) (and (assoc x seen) (cdr (assoc x seen)))) "
                        "(define (lookup x)"}),
             contains("hint: it compares variables themselves"));
  CHECK_THAT(report_on({uplinks, "(make-stack-frame made-in)", "(make-stack-frame (current))"}),
             !contains("hint"));
  const Scratch folder;
  const std::string file =
      folder.write("mine.lisp", read_file(root / on_a_stack.file) + "(define tail-calls #t)");
  CHECK_THAT(funarg({"grade", file, "--against", "frame-stack"}).output, contains("hint: "));
}

TEST_CASE("a sheet of marks tells a spreadsheet its encoding, where that matters") {
  CHECK(marks_csv({{"rené.lisp"}}).starts_with("\xEF\xBB\xBFstrategy,"));
  CHECK(marks_csv({{"mine.lisp"}}).starts_with("strategy,"));
}

}  // namespace funarg::test
