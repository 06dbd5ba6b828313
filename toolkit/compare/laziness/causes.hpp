// Finds why two orders of evaluation part, from a log of each.
#pragma once

#include <optional>
#include <vector>

#include "toolkit/compare/laziness/effect_log.hpp"
#include "toolkit/compare/lazy_difference.hpp"

namespace funarg {

class Orders {
 public:
  Orders(const Program& program, const Limits& limits, Order lazy);

  [[nodiscard]] std::optional<LazyDifference> difference() const;

 private:
  using Found = std::optional<LazyDifference>;
  using Effects = std::vector<const Evaluation*>;

  // Strict does `effect` before `sooner`, but the `thunk` around it makes it late. All three are
  // from strict's log, and there is no `sooner` where the thunk is never evaluated.
  struct Delay {
    const Evaluation* thunk;
    const Evaluation* effect;
    const Evaluation* sooner;
  };

  // A read, in both logs, that finds other writes under need than under strict.
  struct Misread {
    const Evaluation* meant;
    const Evaluation* found;
    Delay delay;
  };

  // causes.cpp
  [[nodiscard]] Found in_printing() const;
  [[nodiscard]] Found in_order_by_name(Evaluation::Kind kind) const;
  [[nodiscard]] Found untouched_failure() const;
  [[nodiscard]] Found failure_before_print() const;
  [[nodiscard]] Found print_before_failure() const;
  [[nodiscard]] Found in_identity() const;
  [[nodiscard]] Found most_repeated() const;
  [[nodiscard]] std::pair<const Evaluation*, const Evaluation*> first_mismatch(
      Evaluation::Kind kind) const;
  [[nodiscard]] std::optional<Delay> delay_of(const Evaluation& effect, const Evaluation* sooner,
                                              std::size_t until) const;
  [[nodiscard]] std::optional<Delay> delay_between(EvaluationId meant, EvaluationId found) const;
  [[nodiscard]] LazyDifference described(const Delay& delay) const;
  [[nodiscard]] LazyDifference counted(Span span) const;

  // misreads.cpp
  [[nodiscard]] Found in_reading() const;
  [[nodiscard]] std::vector<Misread> misreads() const;
  [[nodiscard]] std::optional<Delay> delay_behind(const Evaluation& meant,
                                                  const Evaluation& found) const;
  [[nodiscard]] bool changes_with(const Effects& reads) const;
  [[nodiscard]] const Misread* misread_that_matters(const std::vector<Misread>& all) const;

  const Program& program_;
  Limits limits_;
  Order order_;
  EffectLog strict_;
  EffectLog lazy_;
};

}  // namespace funarg
