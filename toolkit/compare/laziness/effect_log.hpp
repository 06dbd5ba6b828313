// What one run of the rewriter did: its reads, writes and prints, each under the calls and the
// put-off expressions in which it happened.
//
// Those form a tree, and it is the same tree under strict and under need, which only go through it
// in different orders. So a path in it names one evaluation in both runs.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <unordered_map>
#include <vector>

#include "rewriting/reducer.hpp"
#include "toolkit/compare/laziness/evaluation_counts.hpp"
#include "toolkit/engines/engine.hpp"

namespace funarg {

// A hash of the path. That of the whole program is 0.
using EvaluationId = std::uint64_t;
// A part of a vector or a pair, by `mutable_id` and index; or 0 and a stored variable's number.
using ChangeablePlace = std::pair<std::uint64_t, std::size_t>;

struct Evaluation {
  enum class Kind : std::uint8_t {
    thunk,  // An expression that can be put off, even where strict does not do so.
    call,
    read,
    write,
    print,
    draw,  // Of a random number, or a look at the clock, which both reads and writes.
  };
  static constexpr std::size_t never = any_number;

  EvaluationId id = 0;
  EvaluationId parent = 0;
  Kind kind = Kind::call;
  Span span{};
  std::size_t time = never;          // The step at which it began.
  std::vector<EvaluationId> seen{};  // The writes whose values it found.
  ChangeablePlace place{};           // Of a write, or of the read of a variable.
  std::string printed{};
  Term result{};         // Only if that is plain data, which means the same in another run.
  bool is_last = false;  // It failed, or it is the showing of the program's value.
};

// What some reads are to give, in an experiment.
using Replacements = std::unordered_map<EvaluationId, Term>;

class EffectLog {
 public:
  // `lazy` is the order that says what can be put off.
  EffectLog(const Program& program, Order order, Order lazy, const Limits& limits,
            Replacements replacements = {});

  [[nodiscard]] const Result& result() const { return result_; }
  [[nodiscard]] const EvaluationCounts& counts() const { return counts_; }
  // In the order in which they happened. Only the start of a long run is kept.
  [[nodiscard]] const std::vector<const Evaluation*>& effects() const { return effects_; }
  // The run has come to a value, and all of it is here. So what is missing never happened.
  [[nodiscard]] bool is_complete() const { return !result_.outcome.error && !is_full(); }
  // What could have been put off, of the expressions in which it failed; the outermost first.
  [[nodiscard]] const Terms& failed_in() const { return failed_in_; }

  [[nodiscard]] const Evaluation* find(EvaluationId id) const;
  [[nodiscard]] std::size_t time_of(EvaluationId id) const;
  // Those around it, the outermost first, and then itself.
  [[nodiscard]] std::vector<const Evaluation*> path_to(const Evaluation& evaluation) const;
  // Its own span, or for work in the library that of the user's call.
  [[nodiscard]] Span typed_span(const Evaluation& evaluation) const;

 private:
  // One for each layer of the context.
  struct Hole {
    std::size_t serial;
    EvaluationId evaluation;  // The innermost that is going on in it.
    std::size_t since;        // How many evaluations had been counted at its last step.
  };

  [[nodiscard]] bool is_full() const;
  void follow(const Context& context);
  void before_step(Reducer& reducer);
  void after_step(Reducer& reducer, Rule rule);
  void note_builtin(const Call& call, const Primitive& builtin, const Store& store);
  void note_stored(const Store::Location& location, const Node& content, const Store& store);
  void note_value(Reducer& reducer, Span last_statement);
  void note_failure(const Reducer& reducer);

  Evaluation& add(Evaluation::Kind kind, Span span);
  Evaluation& add_effect(Evaluation::Kind kind, Span span);
  void note_write(ChangeablePlace place, Span span);
  void look_at(ChangeablePlace place, std::vector<EvaluationId>& seen) const;

  Order order_;
  Order lazy_;
  Replacements replacements_;
  EvaluationCounts counts_;
  Result result_{};
  Terms failed_in_;

  std::unordered_map<EvaluationId, Evaluation> evaluations_;
  std::unordered_map<EvaluationId, std::size_t> siblings_;  // How many are alike so far.
  std::vector<const Evaluation*> effects_;

  std::size_t time_ = 0;
  std::vector<Hole> holes_;
  Term redex_;
  Evaluation* effect_of_step_ = nullptr;
  std::unordered_map<std::size_t, EvaluationId> thunk_at_;  // By its place in the store.
  std::map<ChangeablePlace, EvaluationId> last_write_;
  std::vector<EvaluationId> draws_;
};

}  // namespace funarg
