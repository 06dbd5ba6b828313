// Pictures that a textbook could print: the shapes of data, the user's names, and stills.
#include <regex>
#include <set>

#include <range/v3/algorithm/count_if.hpp>
#include <range/v3/algorithm/find_if.hpp>

#include "tests/diagram_helpers.hpp"
#include "views/frames/routes.hpp"

namespace funarg::test::frames {
namespace {

using diagram::Box;

std::string sample(const std::string& name) { return FUNARG_ROOT "/tests/pictures/" + name; }

Reel whole_run(const std::string& name) {
  return reel_of(script_in(sample(name)), "parent-frames", {}, 1000);
}

Reel scheme_run(const std::string& text, const DiagramOptions& look = {}) {
  const Source source = make_source("text", text, {}, Notation::scheme);
  return reel_of({source, load_program(source)}, "parent-frames", look, 1000);
}

// The step before the program's own frame is left.
const Diagram& last_of(const Reel& reel) { return reel.diagrams.at(reel.diagrams.size() - 2); }

const Box& box_named(const Diagram& diagram, const std::string& name) {
  const auto box = ranges::find(diagram.boxes, name, &Box::name);
  REQUIRE(box != diagram.boxes.end());
  return *box;
}

// A frame's slots end in the names of its variables.
const Box& follow(const Diagram& diagram, const Box& from, const std::string& slot) {
  const auto arrow = ranges::find_if(diagram.arrows, [&](const diagram::Arrow& one) {
    return one.from == from.name && one.slot.ends_with(slot);
  });
  REQUIRE(arrow != diagram.arrows.end());
  return box_named(diagram, arrow->link.target);
}

const Box& global(const Diagram& diagram, const std::string& name) {
  return follow(diagram, box_named(diagram, "F1"), "." + name);
}

// The boxes that stand in a row with the first, each the rest of the one before.
std::string row_from(const Diagram& diagram, const Box& first) {
  std::string row;
  for (const Box* box = &first;;) {
    row += (row.empty() ? "" : " | ") + text_in(diagram, box->name);
    if (!box->has_dividers || !box->rows[0].cells.back().link) return row;
    const Box& next = follow(diagram, *box, "rest");
    if (next.at.y != box->at.y || next.at.x <= box->at.x) return row + " | …";
    box = &next;
  }
}

std::vector<std::string> steps_with_moves(const Reel& reel) {
  std::vector<std::string> steps;
  for (std::size_t i = 1; i < reel.diagrams.size(); ++i) {
    const auto has_moved = [&](const Box& box) {
      const auto before = ranges::find(reel.diagrams[i - 1].boxes, box.name, &Box::name);
      return before != reel.diagrams[i - 1].boxes.end() &&
             (before->at.x != box.at.x || before->at.y != box.at.y);
    };
    if (ranges::count_if(reel.diagrams[i].boxes, has_moved) > 0)
      steps.push_back(reel.panels[i].caption);
  }
  return steps;
}

std::string still_text(std::vector<std::string> words) {
  words.insert(words.begin(), "draw");
  static const std::regex markup("<[^<>]*>");
  return std::regex_replace(std::regex_replace(funarg(words).output, std::regex("&#160;"), " "),
                            markup, "");
}

}  // namespace

TEST_CASE("each step of each sample is sound, fits a slide, and has only the user's names") {
  const std::regex name("\\b(F|L|S|P)[0-9]+\\b");
  const std::regex machinery("<fun|#<proc|#<promise|F[0-9]+, F[0-9]+ [a-z]+$| at [0-9]+:");
  std::size_t steps = 0;
  std::size_t crossings = 0;
  for (const auto& entry : std::filesystem::directory_iterator(sample(""))) {
    CAPTURE(entry.path());
    const Reel reel = whole_run(entry.path().filename().string());
    require_sound(reel);
    CHECK(diagram::shrinkage_of(reel.diagrams[0]) == 1);
    CHECK(box_named(last_of(reel), "F1").at.y == diagram::row_height);
    std::set<std::string> frames;
    for (std::size_t i = 0; i < reel.diagrams.size(); ++i, ++steps) {
      const Diagram& diagram = reel.diagrams[i];
      const std::string& caption = reel.panels[i].caption;
      std::string words = caption;
      for (const Box& box : diagram.boxes) {
        words += "\n" + text_in(diagram, box.name);
        if (box.name.starts_with("F")) frames.insert(box.name);
      }
      CAPTURE(words);
      REQUIRE(!std::regex_search(words, machinery));
      for (std::sregex_iterator at(caption.begin(), caption.end(), name);
           at != std::sregex_iterator(); ++at)
        box_named(diagram, at->str());
      REQUIRE((frames.empty() || frames.contains(frame_name(frames.size()))));
      crossings += crossings_in(diagram);
    }
  }
  CHECK(2 * crossings < 3 * steps);
}

TEST_CASE("a list is a row with its items under it, and a tree has its root on top") {
  const Reel table = whole_run("table.scm");
  const Diagram& entries = last_of(table);
  const Box& first = follow(entries, global(entries, "ages"), "rest");
  const Box& entry = follow(entries, first, "first");
  CHECK(text_in(entries, entry.name) == "eel 40");
  CHECK((entry.at.x == first.at.x && entry.at.y > first.at.bottom()));

  const Reel structures = whole_run("structures.rkt");
  const Diagram& tree = last_of(structures);
  const Box& root = global(tree, "large");
  const Box& left = follow(tree, root, "1");
  const Box& right = follow(tree, root, "2");
  CHECK_THAT(text_in(tree, root.name), contains("node / key left right / 4"));
  CHECK(&left == &global(tree, "small"));
  CHECK((left.at.y == right.at.y && left.at.y > root.at.bottom() && left.at.right() < right.at.x));
}

TEST_CASE("a shared tail stays with its first list, and a cycle is one arrow back") {
  const Reel reel = whole_run("ring.scm");
  const Diagram& ring = last_of(reel);
  CHECK(row_from(ring, global(ring, "days")) == "mon | tue | wed | …");
  CHECK(row_from(ring, global(ring, "later")) == "sun | …");
  CHECK(steps_with_moves(reel).empty());
}

TEST_CASE("a stream is a row of what is known, which ends in what is not") {
  const Reel reel = whole_run("streams.scm");
  const Diagram& end = last_of(reel);
  CHECK_THAT(
      row_from(end, global(end, "evens")),
      Catch::Matches(R"(2 \| 4 \| 6 \| P\d+ not yet: F\d+ / \(keep ok\? \(stream-cdr s\)\))"));
  const Reel own = whole_run("own-tail.scm");
  const Box& ones = global(last_of(own), "ones");
  CHECK(&follow(last_of(own), ones, "rest") == &ones);
}

TEST_CASE("data moves only in a step that rearranges it") {
  CHECK(steps_with_moves(whole_run("search-tree.scm")).empty());
  const Reel reel = whole_run("reverse.scm");
  const std::vector<std::string> moves = steps_with_moves(reel);
  CHECK(!moves.empty());
  for (const std::string& caption : moves) CHECK_THAT(caption, contains("set-cdr!"));
  CHECK(row_from(last_of(reel), global(last_of(reel), "turned")) == "4 | 3 | 2 | 1");
}

TEST_CASE("a pair is two cells, and plain data is text unless pairs can change or are asked for") {
  const std::string text = "(define e '(+ 1 (f x))) (define fs (list car)) 0";
  CHECK_THAT(text_in(last_of(scheme_run(text)), "F1"), contains("e (+ 1 (f x)) / fs new L1"));
  for (const Reel& reel :
       {scheme_run(text, {.draws_pairs = true}), scheme_run("(set-car! (list 1) 2) " + text)}) {
    const auto is_pair = [](const Box& box) {
      return box.has_dividers && box.rows.size() == 1 && box.rows[0].cells.size() == 2;
    };
    CHECK(ranges::count_if(last_of(reel).boxes, is_pair) == 6);
  }
}

TEST_CASE("a call is titled as it was called, and a scope by its keyword") {
  const Reel memo = whole_run("memo.scm");
  const Diagram& inside = after_step(memo, "n = 3");
  CHECK(text_in(inside, "F3") == "F3 let / seen ()");
  CHECK(text_in(inside, "F6") == "F6 λ2(4) / n 4");
  CHECK(text_in(inside, "F7") == "F7 fib(3) current / n new 3");
  const Reel loop = scheme_run("(do ((i 0 (+ i 1))) ((= i 1)) (lambda () i))");
  CHECK_THAT(text_in(after_step(loop, "i in"), "F1"), contains("F1 do"));
}

TEST_CASE("a function stands beside the frame that it carries, and an empty frame is not drawn") {
  const Reel reel = whole_run("delegation.scm");
  const Diagram& objects = last_of(reel);
  for (const char* name : {"rex", "polly"}) {
    const Box& function = global(objects, name);
    const Box& frame = follow(objects, function, "");
    CHECK((function.at.y == frame.at.y && function.at.x - frame.at.right() < 80));
  }
  const Reel thunk = scheme_run("(define n 1) (define (get) n) (get)");
  CHECK(text_in(after_step(thunk, "n in"), "F2").empty());
  CHECK(ranges::find(thunk.panels, "call get(); its lookups go on to F1", &Panel::caption) !=
        thunk.panels.end());
}

TEST_CASE("a run that is too large is folded from its oldest frames, and says so") {
  const Reel reel =
      scheme_run("(define (f a b c n) (if (= n 0) 0 (+ 1 (f a b c (- n 1))))) (f 1 2 3 25)");
  require_sound(reel);
  CHECK(diagram::shrinkage_of(reel.diagrams[0]) == 1);
  const Diagram& deepest = after_step(reel, "n = 0");
  CHECK_THAT(text_in(deepest, "elided"), contains("older frames folded"));
  CHECK(text_in(deepest, "F3").empty());
  CHECK_THAT(text_in(deepest, "F27"), contains("f(1, 2, 3, 0)"));
}

TEST_CASE("a still has the whole source, shows the program's point, and says if the run fails") {
  CHECK_THAT(still_text({"env", sample("queue.scm")}),
             contains("1 (define (make-queue)") && contains("18 (serve! line)"));
  CHECK_THAT(still_text({"env", sample("evaluator.scm")}), contains("(closure x"));
  CHECK_THAT(
      still_text({"env", sample("search-tree.scm")}),
      contains("before") && contains(" 9 (car (cadr after))") && !contains("Calls in progress"));
  CHECK_THAT(still_text({"env", "-e", "(def x 1) (first x)"}), contains("The run ends here"));
  CHECK_THAT(still_text({"env", "-e", "(def x 1) (first x)", "--step", "2"}),
             contains("The run fails later"));
}

TEST_CASE("a derivation has a store, a rule for let, and a name for each closure") {
  const auto derivation = [](const std::string& text) {
    return funarg({"draw", "derivation", "--format", "text", "--syntax", "scheme", "-e", text})
        .output;
  };
  CHECK_THAT(derivation("(let ((x 1)) (set! x 2) x)"),
             contains("ρ₁, σ₁ ⊢ (set! x 2) ⇓ void, σ₂") &&
                 contains("ρ₁ = ∅[x ↦ ℓ₁]\nσ₁ = ∅[ℓ₁ ↦ 1]\nσ₂ = σ₁[ℓ₁ ↦ 2]"));
  CHECK_THAT(derivation("(let ((x 1) (y 2)) y)"), contains("∅ ⊢ 2 ⇓ 2") &&
                                                      contains("ρ₁ = ∅[x ↦ 1, y ↦ 2]") &&
                                                      !contains("def") && !contains("σ"));
  CHECK_THAT(derivation("(list (lambda (x) x) (lambda (y) 2))"),
             contains("⇓ (λ₁ λ₂)") && contains("λ₂ = (lambda (y) 2)"));
  CHECK_THAT(derivation("(define (f a b c d e) a) (f 1 2 3 4 5)"), contains("⊢ f ⇓ ⟨f, "));
}

TEST_CASE("two derivations stand side by side, marked where they first differ") {
  const auto derivation = [](const std::string& engines, const std::string& last = "(with 2)") {
    return funarg({"draw", "derivation", "--format", "text", "--engine", engines, "--syntax",
                   "scheme", "-e",
                   "(define n 1) (define (get) n) (define (with n) (get)) " + last});
  };
  CHECK_THAT(derivation("frame-stack").output,
             contains("⊢ get ⇓ ⟨get⟩") && contains("⊢ (with 2) ⇓ 2") && !contains("✗"));
  const std::string both = derivation("parent-frames,frame-stack").output;
  CHECK(occurrences(both, "var ≠") == 2);
  CHECK_THAT(both, contains("ρ₁ ⊢ n ⇓ 1") && contains("ρ₄ ⊢ n ⇓ 2"));
  CHECK_THAT(derivation("parent-frames,uplink").output,
             contains("the same value in both") && !contains("✗"));
  // No environment explains a table that a call has overwritten.
  CHECK_THAT(derivation("flat", "(+ (with 2) n)").output, contains("var ✗"));
  CHECK_THAT(derivation("vm").errors, contains("built-in strategy of the walker"));
}

TEST_CASE("a large graph forks where the two orders do") {
  const std::string graph = still_text({"graph", sample("cps.scm")});
  CHECK_THAT(graph,
             contains("7 steps both") && contains("unfold lazy") && !contains("if-true lazy"));
  CHECK(occurrences(graph, "shape=box") < 10);
}

}  // namespace funarg::test::frames
