#include "toolkit/generate/topics.hpp"

#include <algorithm>
#include <unordered_set>

#include <range/v3/algorithm/replace.hpp>

#include "rewriting/values.hpp"
#include "support/embedded.hpp"
#include "support/text.hpp"
#include "support/usage_error.hpp"
#include "syntax/children.hpp"
#include "toolkit/generate/random.hpp"
#include "toolkit/generate/shrinker.hpp"

namespace funarg {

EmbeddedFiles trap_files();

namespace {

void note_traits(const Node& term, Traits& traits) {
  if (term.as<Block>()) traits.has_inner_block = true;
  if (term.as<Set>()) traits.assigns = true;
  if (const auto* fun = term.as<Fun>(); fun && !fun->free_variables.empty())
    traits.has_free_variable = true;
  if (const auto* use = term.as<Use>(); use && use->variable.ahead) traits.defines_late = true;
  if (const Primitive* builtin = builtin_named_by(term);
      builtin && builtin->effect == Primitive::Effect::mutates)
    traits.mutates_vector = true;
  for_each_child(term, [&](const Term& part) { note_traits(*part, traits); });
}

// Numbers, definitions and blocks, and whichever features are named.
Features only(std::initializer_list<bool Features::*> wanted) {
  Features features{false, false, false, false, false, false, false,
                    false, false, false, false, false, false};
  for (const auto feature : wanted) features.*feature = true;
  return features;
}

}  // namespace

Traits::Traits(const Program& program) : defines_late(!program.late_definitions.empty()) {
  for_each_child(*program.body, [&](const Term& statement) { note_traits(*statement, *this); });
  std::unordered_set<Name> names;
  for (const Binder& binder : program.binders) {
    if (!names.insert(binder.name).second) repeats_a_name = true;
    if (binder.used_ahead) recurs = true;
  }
}

const std::vector<Topic>& topics() {
  using F = Features;
  static const std::vector<Topic> all{
      {"blocks",
       {"(def x 1) (block (def y 2) (+ x y))",
        "(def x 1) (block (def y 2) (block (def z 3) (block (+ x y z))))", "(block (def x 1) x) x",
        "(def x 1) (block (def y 2) y) (def z 3) (+ x z)"},
       only({&F::shadowing}),
       [](const Traits& t) { return t.has_inner_block; },
       true},
      {"shadowing",
       {"(def x 1) (block (def x 2) x)", "(def x 1) (+ (block (def x (+ x 1)) x) x)",
        "(def x 1) (def x 2) x", "(def x 1) (def f (fun (x) x)) (+ (f 2) x)",
        "(def x 1) (def y 2) ((fun (y x) (- y x)) x y)"},
       only({&F::shadowing, &F::functions}),
       [](const Traits& t) { return t.repeats_a_name && !t.has_free_variable; },
       true},
      {"recursion",
       {"(def sum (fun (n) (if (= n 0) 0 (+ (sum (- n 1)) n)))) (sum 3)",
        "(def up (fun (n) (if (= n 0) 1 (down (- n 1))))) (def down (fun (m) (if (= m 0) 2 (up (- "
        "m 1))))) (up 3)",
        "(def f (fun (n) (block (def k n) (if (< n 1) 0 (+ (f (- n 1)) k))))) (f 2)"},
       only({&F::functions, &F::recursion}),
       [](const Traits& t) { return t.recurs && !t.defines_late; },
       true},
      {"functions passed down",
       {"(def n 1) (def with (fun (n action) (action))) (with 2 (fun () n))",
        "(def with (fun (action) (action))) ((fun (n) (with (fun () n))) 1)",
        "(def n 1) (def get (fun () n)) (block (def n 2) (get))",
        "(def f (fun (n g) (if (= n 0) (g) (+ 0 (f 0 (fun () n)))))) (f 1 0)"},
       only({&F::shadowing, &F::functions, &F::functions_down}),
       [](const Traits& t) { return t.has_free_variable && !t.defines_late; },
       true},
      {"functions returned",
       {"(def keep (fun (n) (fun () n))) ((keep 1))",
        "(def keep (fun (n) (fun () n))) (def one (keep 1)) (def two (keep 2)) (list (one) (two))",
        "((block (def n 1) (fun () n)))",
        "(def keep (fun (n) (fun () n))) ((fun (n get) (get)) 2 (keep 1))",
        "((((fun (x) (fun (y) (fun () (- x y)))) 3) 1))"},
       only({&F::shadowing, &F::functions, &F::functions_down, &F::functions_up}),
       [](const Traits& t) { return t.has_free_variable && !t.defines_late; }},
      {"late definitions",
       {"(def n 1) (def get (fun () n)) (def n 2) (get)",
        "(def n 1) (block (def get (fun () n)) (def n 2) (get))",
        "(def get (fun () n)) (def n 1) (get)",
        "(def get (fun () n)) (def early (get)) (def n 1) early"},
       only({&F::shadowing, &F::functions, &F::late_definitions}),
       [](const Traits& t) { return t.defines_late; }},
      {"assignment",
       {"(def n 1) (block (set! n 2)) n", "(def n 1) (block (def n 2) (set! n 3)) n",
        "(def n 1) (def get (fun () n)) (set! n 2) (get)", "(def n 1) ((fun () (set! n 2))) n",
        "(def n 1) ((fun (m) (set! m 2)) n) n", "(set! n 1)"},
       only({&F::functions, &F::assignment, &F::loops}),
       [](const Traits& t) { return t.assigns; }},
      {"aliasing",
       {"(def v (vector 1)) (def w v) (vector-set! w 0 2) v",
        "(def v (vector 1)) ((fun (w) (vector-set! w 0 2)) v) v",
        "(def v (vector 1)) (def get (fun () v)) (vector-set! v 0 2) (get)"},
       only({&F::functions, &F::vectors}),
       [](const Traits& t) { return t.mutates_vector; }},
  };
  return all;
}

const Topic& find_topic(std::string_view name) {
  const auto hyphenated = [](std::string_view words) {
    std::string text(words);
    ranges::replace(text, ' ', '-');
    return text;
  };
  std::vector<std::string> names;
  for (const Topic& topic : topics()) {
    if (names.emplace_back(hyphenated(topic.name)) == hyphenated(name)) return topic;
  }
  throw unknown_choice("topic", name, names);
}

std::vector<std::string_view> traps_for(std::string_view topic) {
  std::vector<std::string_view> traps;
  std::string_view heading;
  for (const std::string_view line : split_lines(trap_files().begin()->second)) {
    if (line.starts_with(";; ")) heading = line.substr(3);
    if (heading == topic && line.starts_with('(')) traps.push_back(line);
  }
  return traps;
}

const Topic& topic_of(const Program& program) {
  const Traits traits(program);
  const auto found = std::find_if(topics().rbegin(), topics().rend(),
                                  [&](const Topic& topic) { return topic.covers(traits); });
  return found == topics().rend() ? topics().front() : *found;
}

Script program_for(const Features& features, std::uint64_t seed, std::size_t round) {
  constexpr std::size_t smallest = 6;
  constexpr std::size_t sizes = 24;
  return try_script(
             generate_program(Random(seed).next() + round, smallest + round % sizes, features))
      .value();
}

}  // namespace funarg
