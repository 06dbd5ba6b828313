// How often a run of the rewriter has evaluated each expression of the source. Copies of an
// expression share its span, and so its count.
#pragma once

#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "rewriting/store.hpp"

namespace funarg {

inline std::uint64_t key_of(Span span) { return std::uint64_t{span.begin} << 32U | span.end; }

class EvaluationCounts {
 public:
  struct Count {
    Span span;
    std::size_t first_time;  // The step at which it was first begun.
    std::size_t times = 0;   // Kept for calls and assignments, where one step marks an evaluation.
  };

  // A builtin has found two things to be different, and one expression was evaluated for both.
  struct Mismatch {
    Span comparison;
    Span repeated;
  };

  explicit EvaluationCounts(const Program& program);

  void note_step(const Node& redex, std::size_t time);
  void note_begun(Span span, std::size_t time);
  // Of a builtin, whose operands were begun when the `total` was `since`.
  void note_answer(const Node& call, const Node& answer, std::size_t since, const Store& store);

  [[nodiscard]] const std::unordered_map<std::uint64_t, Count>& all() const { return counts_; }
  [[nodiscard]] std::size_t total() const { return sequence_.size(); }
  [[nodiscard]] std::size_t times(Span span) const;
  // Whether any part of the expression was begun before that step.
  [[nodiscard]] bool has_begun(Span expression, std::size_t before = SIZE_MAX) const;
  [[nodiscard]] const std::vector<Mismatch>& mismatches() const { return mismatches_; }
  [[nodiscard]] bool has_matched(Span comparison) const {
    return matched_.contains(key_of(comparison));
  }

 private:
  [[nodiscard]] bool marks_evaluation(const Node& redex) const;

  // The one call of the source with that span; null where sugar has made several.
  std::unordered_map<std::uint64_t, const Node*> calls_;
  std::unordered_map<std::uint64_t, Count> counts_;
  std::vector<Span> sequence_;
  std::vector<Mismatch> mismatches_;
  std::unordered_set<std::uint64_t> matched_;
  bool is_applying_ = false;
};

}  // namespace funarg
