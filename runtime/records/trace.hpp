// The record of a rewriting run. The rewriter writes it, and the views read it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "runtime/records/nesting.hpp"
#include "support/error.hpp"
#include "syntax/children.hpp"
#include "syntax/dialect.hpp"

namespace funarg {

enum class Rule : std::uint8_t {
  def,
  drop,
  call,
  block,
  prim,
  store,
  unfold,
  if_true,
  if_false,
  and_,
  or_,
  set,
  while_,
  for_,
  for_list,
  for_end,
  break_,
  return_,
  match,
  match_guard,
  match_next,
  user,  // One from a rule file.
  eta,
  capture,
  resume,
  raise,
};

// The public spelling, such as "if-true".
std::string_view spelling(Rule rule);
// Those of all the built-in rules.
std::vector<std::string> rule_names();

struct Renaming {
  Name from;
  Name to;
};

struct UserRule {
  std::size_t number = 0;
  std::string text{};
};

// What a line has besides in a trace that keeps names. Its program is then only the state, and the
// statement that is being evaluated.
struct KeptNames {
  Span statement{};
  Terms definitions{};  // Those of the source that the trace has not needed before.
  // Of the step that is next.
  Name callee{};
  Terms bindings{};   // A `Def` for each parameter or name that it binds.
  Span definition{};  // That it uses.
  bool is_in_library =
      false;                 // It is a call of one of the library's functions, or goes on with one.
  bool is_landmark = false;  // It is a call or begins a round of a loop.
  // Of the last line of a statement.
  std::string verdict{};
  std::string shown_value{};  // What a module prints for it.
  bool is_elided = false;
};

// The whole program at one moment of a trace.
struct TraceLine {
  std::optional<Rule> rule;  // The one that led here. The first line has none.
  Term program;              // A block, whose first statements define the store.
  std::size_t store_size = 0;
  std::string text;           // All of `program`, on one line.
  std::vector<Path> results;  // What the rule put in.
  std::optional<Path> redex;  // Where the next step happens, or fails.
  std::vector<Renaming> renamings;
  std::string output;  // What the step printed.
  UserRule user_rule{};
  std::optional<ErrorKind> dropped_for{};  // The error of an attempt that the step has given up.
  Dialect dialect{};
  Nesting nesting{};                    // Of the step that led here.
  std::optional<std::size_t> number{};  // Of that step. Without it, a view counts the lines.
  std::string label{};  // In place of the rule, where several steps are folded into one.
  bool shows_context = false;
  std::optional<KeptNames> kept{};
  bool is_blank = false;  // On a worksheet.
};

// All that has been printed by the time of the line, since the one before it.
inline std::string output_of(const TraceLine& line) {
  return line.kept ? line.output + line.kept->shown_value : line.output;
}

const Node& subterm_at(const Node& term, const Path& path);
// Where the next redex comes from in the source. Empty if there is none.
Span redex_span(const TraceLine& line);

// The spelling, but "rule 2" for one of the user's.
std::string rule_label(Rule rule, std::size_t user_number);

// Every way in which a program can be reduced, with equal terms merged. The first is the start.
struct ReductionGraph {
  struct State {
    Term program{};  // As in a `TraceLine`. Null for an error.
    std::size_t store_size = 0;
    std::string error{};
    bool is_value = false;
    bool goes_on = false;  // Some of its steps are left out.
  };
  struct Step {
    std::size_t from;
    std::size_t to;
    std::optional<Rule> rule;  // None where it fails.
    bool is_strict = false;    // Or for the user's rules, innermost and outermost.
    bool is_lazy = false;
    std::size_t user_rule = 0;
    std::size_t count = 1;  // More where the terms on the way are left out.
  };

  [[nodiscard]] bool is_whole() const;

  std::vector<State> terms;
  std::vector<Step> steps;
  bool has_user_rules = false;
  bool is_of_lambda_calculus = false;  // Then too the two paths are innermost and outermost.
};

using TraceSink = std::function<void(const TraceLine&)>;

}  // namespace funarg
