// Each explanation is a claim about two runs. These tests hold it against those runs, by other
// means than the ones that made it.
#include <map>
#include <regex>

#include <range/v3/algorithm/any_of.hpp>
#include <range/v3/algorithm/find.hpp>

#include "runtime/value_text.hpp"
#include "tests/helpers.hpp"
#include "tests/strategies/assigns_locally.hpp"
#include "tests/strategies/assigns_outermost.hpp"
#include "tests/strategies/copies_on_define.hpp"
#include "toolkit/compare/compare.hpp"
#include "toolkit/compare/walk.hpp"
#include "toolkit/engines/strategy_engine.hpp"
#include "toolkit/generate/generator.hpp"
#include "toolkit/generate/random.hpp"
#include "toolkit/quiz/skeleton.hpp"
#include "toolkit/quiz/skeleton_text.hpp"

namespace funarg::test {
namespace {

constexpr Limits small_run{.max_steps = 5000, .max_depth = 200};

struct Step {
  std::size_t number;
  Action action;
  const Node* node;
  std::string result;  // The value in full, or the error.
  std::uint32_t origin;
  BinderId binder;
  FrameNumber frame;  // In which it ended, or zero.
  bool is_in_captures;
  bool gives_other_object;  // Than the one that its binding was given.
  bool failed;
};

std::vector<Step> steps_of(const Engine& engine, const Program& program) {
  std::vector<Step> steps;
  std::map<std::uint32_t, Value> given;  // Held, so that no address is used again.
  observe(engine, program, small_run, [&](const Observation& run, const Event& event) {
    const std::uint32_t origin = event.action == Action::apply ? 0 : event.value.origin();
    if (event.action == Action::define || event.action == Action::assign)
      given[origin] = event.value;
    const FrameId frame = run.searched().empty() ? event.frame : run.searched().back();
    const auto* binding = run.binding(origin);
    steps.push_back(
        {event.number, event.action, event.node,
         event.error ? std::string(spelling(event.error->kind)) : std::string(written(event.value)),
         origin, binding ? binding->binder : no_binder,
         frame == no_frame ? 0 : run.number_of(frame),
         frame != no_frame && run.birth_of(frame).action == Action::make,
         !given[origin].is_identical(event.value), event.error != nullptr});
    if (!is_observable(event.action, event.error != nullptr) && event.action != Action::define)
      steps.pop_back();
  });
  return steps;
}

class DivergenceCheck {
 public:
  DivergenceCheck(const Divergence& claim, const Engine& engine, const Script& script)
      : claim_(claim),
        script_(script),
        may_alias_(engine.may_alias_variables),
        meant_(steps_of(reference_strategy(), script.program)),
        found_(steps_of(engine, script.program)),
        at_(static_cast<std::size_t>(ranges::find(found_, claim.step, &Step::number) -
                                     found_.begin())) {
    if (claim.kind == Divergence::Kind::forbidden) {
      only_the_strategy_stops();
      return;
    }
    runs_agree_before_and_differ_at_the_step();
    if (claim.kind == Divergence::Kind::changed_slot) assignment_changed_a_vector(engine);
    if (claim.action != Action::apply) bindings_are_those_of_the_name();
    if (claim.kind == Divergence::Kind::old_value) assignment_went_elsewhere();
    if (claim.kind == Divergence::Kind::overwritten) assignment_went_here();
    if (claim.copy) vector_was_copied();
  }

 private:
  void only_the_strategy_stops() const {
    REQUIRE(at_ + 1 == found_.size());
    REQUIRE(at_ <= meant_.size());
    for (std::size_t i = 0; i < at_; ++i)
      REQUIRE((meant_[i].node == found_[i].node && meant_[i].result == found_[i].result));
    REQUIRE(found_[at_].node->span() == claim_.use);
    REQUIRE(found_[at_].result == "forbidden");
    if (at_ < meant_.size() && meant_[at_].node == found_[at_].node) REQUIRE(!meant_[at_].failed);
  }

  // Some vector reads otherwise after that assignment than before it.
  void assignment_changed_a_vector(const Engine& engine) const {
    std::vector<std::pair<Value, std::string>> vectors;
    bool has_changed = false;
    observe(engine, script_.program, small_run, [&](const Observation&, const Event& event) {
      if (event.number > claim_.step) throw StopObserving();
      const bool is_it =
          event.action == Action::assign && claim_.change->contains(event.node->span());
      for (auto& [vector, text] : vectors) {
        const std::string before = std::exchange(text, std::string(written(vector)));
        if (is_it && before != text) has_changed = true;
      }
      if (event.action == Action::apply && event.value.as<Vector>())
        vectors.emplace_back(event.value, written(event.value));
    });
    REQUIRE(has_changed);
  }

  void runs_agree_before_and_differ_at_the_step() const {
    REQUIRE(at_ < std::min(meant_.size(), found_.size()));
    for (std::size_t i = 0; i <= at_; ++i) REQUIRE(meant_[i].node == found_[i].node);
    for (std::size_t i = 0; i < at_; ++i) REQUIRE(meant_[i].result == found_[i].result);
    const Step& found = found_[at_];
    REQUIRE(found.node->span() == claim_.use);
    REQUIRE((meant_[at_].result != found.result || meant_[at_].origin != found.origin ||
             found.gives_other_object));
    for (const auto& [side, step] :
         {std::pair{&claim_.meant, &meant_[at_]}, {&claim_.found, &found}})
      REQUIRE((side->error ? std::string(spelling(*side->error)) : side->value) ==
              shorten(step->result, 40));
  }

  void bindings_are_those_of_the_name() const {
    const Variable& used = found_[at_].node->as<Use>()->variable;
    if (!claim_.meant.error) REQUIRE(claim_.meant.binder == used.binder);
    if (claim_.meant.error) REQUIRE(claim_.is_ahead == used.is_bound());
    REQUIRE(claim_.found.binder == found_[at_].binder);
    for (const Divergence::Side* side : {&claim_.meant, &claim_.found}) {
      if (side->binder == no_binder) continue;
      const bool is_alias = may_alias_ && side == &claim_.found;
      if (!is_alias) REQUIRE(script_.program.binders[side->binder].name == used.name);
      if (side->binder_span.in_library() || claim_.use.in_library()) continue;
      if (!is_alias)
        REQUIRE(script_.source.text(side->binder_span) == script_.source.text(claim_.use));
      if (side == &claim_.meant || claim_.meant.binder == side->binder) continue;
      REQUIRE_THAT(claim_.why, contains(script_.source.at(side->binder_span)));
    }
    REQUIRE_THAT(claim_.why, contains(script_.source.at(claim_.use)));
  }

  [[nodiscard]] const Step& last_before(Action action, std::uint32_t origin) const {
    const auto step =
        std::find_if(found_.rend() - static_cast<std::ptrdiff_t>(at_), found_.rend(),
                     [&](const Step& s) { return s.action == action && s.origin == origin; });
    REQUIRE(step != found_.rend());
    return *step;
  }

  void assignment_went_elsewhere() const {
    using Place = Divergence::Place::Kind;
    const Step& assignment = last_before(Action::assign, claim_.meant.origin);
    const FrameNumber home = last_before(Action::define, claim_.meant.origin).frame;
    REQUIRE(claim_.change->contains(assignment.node->span()));
    for (const auto& [place, step] :
         {std::pair{&claim_.changed, &assignment}, {&claim_.read, &found_[at_]}}) {
      if (place->kind == Place::unknown) continue;
      REQUIRE(place->frame == step->frame);
      if (place->kind == Place::captured) REQUIRE(step->is_in_captures);
      if (place->kind != Place::original) REQUIRE(step->frame != home);
      // A function's own frame can lead to the original too, through a shared cell.
      if (place->kind == Place::original) REQUIRE((step->frame == home || step->is_in_captures));
    }
  }

  void assignment_went_here() const {
    const Step& assignment = last_before(Action::assign, claim_.found.origin);
    REQUIRE(claim_.change->contains(assignment.node->span()));
    REQUIRE(assignment.frame == last_before(Action::define, claim_.meant.origin).frame);
  }

  void vector_was_copied() const {
    if (claim_.change) REQUIRE(script_.source.text(*claim_.change).starts_with("(vector-set!"));
    const auto is_the_copying = [&](const Step& step) {
      if (claim_.copy->action == Action::apply)
        return step.node->span() == claim_.copy->span &&
               script_.source.text(claim_.copy->span).starts_with("(vector");
      return claim_.copy->action == Action::define
                 ? step.action == Action::define &&
                       script_.program.binders[step.binder].span == claim_.copy->span
                 : step.node->span() == claim_.copy->span && step.gives_other_object;
    };
    REQUIRE(ranges::any_of(std::span(found_).first(at_ + 1), is_the_copying));
  }

  const Divergence& claim_;
  const Script& script_;
  bool may_alias_;
  std::vector<Step> meant_;
  std::vector<Step> found_;
  std::size_t at_;
};

// Statements that pass a few variables and vectors around, as the generator seldom does.
std::string program_that_shares(std::size_t seed) {
  static const std::vector<std::string> statements{"(def X Y)",
                                                   "(set! X Y)",
                                                   "(set! X (vector N N))",
                                                   "(def X (vector Y Z))",
                                                   "(vector-set! X 0 Y)",
                                                   "(vector-set! X 1 N)",
                                                   "((fun (X) (vector-set! X 1 N)) Y)",
                                                   "((fun (X) (set! X (vector N N))) Y)",
                                                   "(let ((X Y)) (set! X Z))",
                                                   "(def f (fun () (set! X Y)))",
                                                   "(def f (fun () X))",
                                                   "(print (f))",
                                                   "(print (eq? X Y))",
                                                   "(print (vector X (set! X Y)))",
                                                   "(def X (vector-ref (vector Y) 0))"};
  Random random(seed);
  std::string pattern =
      "(def a (vector N N)) (def b (vector N N)) (def c (vector N N)) (def f (fun () N))";
  for (std::size_t count = 2 + seed % 5; count > 0; --count) {
    std::vector<char> names{'a', 'b', 'c'};
    random.shuffle(names);
    pattern += '\n';
    for (const char c : random.pick(statements))
      pattern += c >= 'X' && c <= 'Z' ? names[static_cast<std::size_t>(c - 'X')] : c;
  }
  std::string text;
  for (int number = 0; const char c : pattern)
    text += c == 'N' ? std::to_string(++number) : std::string(1, c);
  return text + "\n(list a b c)";
}

// Numbers that print, fail or loop, so that it matters what is evaluated.
std::string with_effects(std::string text, std::size_t seed) {
  static const std::vector<std::pair<std::regex, const char*>> effects{
      {std::regex(" [56]\\b"), " (car (cons 6 (display 6)))"},
      {std::regex(" 7\\b"), " (car 1)"},
      {std::regex(" 8\\b"), " (/ 1 0)"},
      {std::regex(" 9\\b"), " (spin)"}};
  for (std::size_t i = 0; i < effects.size(); ++i) {
    if ((seed >> i) % 2 == 1) text = std::regex_replace(text, effects[i].first, effects[i].second);
  }
  return "(def spin (fun () (spin))) 0\n" + text;
}

void check_claim(const LazyDifference& claim, const Script& script, const Result& lazy) {
  const std::string& text = script.source.text();
  const auto with = [&](const std::string& instead, const char* engine) {
    return run(text.substr(0, claim.expression.begin) + instead + text.substr(claim.expression.end),
               engine, {.max_steps = 200'000, .max_depth = 200});
  };
  const std::string marked =
      "(cdr (cons (display \"@\") " + std::string(script.source.text(claim.expression)) + "))";
  const auto begun = [&](const char* engine) {
    return occurrences(std::string(with(marked, engine).output), "@");
  };
  using Kind = LazyDifference::Kind;
  if (claim.kind == Kind::skipped && claim.lazy_times == 0) {
    REQUIRE(!lazy.outcome.error);
    REQUIRE(same_meaning(with("(error \"needed\")", "lazy"), lazy));
  }
  if (claim.strict_times > 0 && !claim.lazy_ran_out) {
    REQUIRE(begun("strict") == claim.strict_times);
    REQUIRE(begun("lazy") == claim.lazy_times);
  }
  if (claim.lazy_failure) REQUIRE(lazy.outcome.error->span == claim.sooner);
  if (!claim.strict_failure) return;
  // It has begun the expression more often than it has finished it.
  const std::string ended = "(car (cons " + marked + " (display \"#\")))";
  const Result strict = with(ended, "resolved");
  REQUIRE(strict.outcome.error->kind == claim.strict_failure->kind);
  REQUIRE(occurrences(std::string(strict.output), "@") >
          occurrences(std::string(strict.output), "#"));
}

}  // namespace

TEST_CASE("what is said of a faulty strategy is true of its run") {
  static const std::vector<Engine> broken{strategy_engine<AssignsLocally>("a", "", "wrong"),
                                          strategy_engine<AssignsOutermost>("b", "", "wrong"),
                                          strategy_engine<CopiesOnDefine>("c", "", "wrong")};
  std::vector<const Engine*> engines = faulty_strategies();
  for (const Engine& engine : broken) engines.push_back(&engine);
  for (const Engine* model : misconceptions()) {
    if (model->is_strategy() && model->lesson == 0) engines.push_back(model);
  }
  std::map<Divergence::Kind, std::size_t> checked;
  const auto check = [&](const std::string& text) {
    const Script script = script_of(text);
    for (const Comparison::Row& row : compare(script, engines, small_run).rows) {
      CAPTURE(text, row.result.engine->name, row.why);
      const auto& claim = row.explanation.divergence;
      if (row.verdict == Verdict::wrong) REQUIRE(claim);
      if (!claim) continue;
      [[maybe_unused]] const DivergenceCheck check(*claim, *row.result.engine, script);
      ++checked[claim->kind];
    }
  };
  for (std::size_t seed = 0; seed < seeds(1500); ++seed)
    check(
        generate_program(seed, 8 + seed % 40, {.data = seed % 2 == 0, .mischief = seed % 3 == 0}));
  for (std::size_t seed = 0; seed < seeds(1500) / 3; ++seed) check(program_that_shares(seed));
  for (const Skeleton& skeleton : skeletons())
    check(skeleton_text(skeleton.statements, Notation::lisp));
  check("(def n 1) (block (def n 2) (set! n 3)) n");
  check("(def n 1) ((fun () (set! n 2))) n");
  check("(def v (vector 1)) (def w v) (vector-set! w 0 2) v");
  CHECK(checked.size() == 6);
  CHECK(checked[Divergence::Kind::other_binding] > seeds(1500) / 10);
}

TEST_CASE("what is said to be skipped, repeated or endless really is") {
  std::map<LazyDifference::Kind, std::size_t> checked;
  for (std::size_t seed = 0; seed < seeds(1500); ++seed) {
    const Script script =
        script_of(with_effects(generate_program(seed, 6 + seed % 24, pure_features), seed));
    const Comparison::Row row = compare(script, {&find_engine("lazy")}, small_run).rows[0];
    CAPTURE(script.source.text(), row.why);
    CHECK_THAT(row.why, !contains("should be"));
    const auto& claim = row.explanation.laziness;
    if (!claim || claim->expression.in_library()) continue;
    check_claim(*claim, script, row.result);
    ++checked[claim->kind];
  }
  CHECK(checked.size() >= 3);
  CHECK(checked[LazyDifference::Kind::skipped] > seeds(1500) / 10);
}

}  // namespace funarg::test
