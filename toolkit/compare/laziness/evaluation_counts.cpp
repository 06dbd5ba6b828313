#include "toolkit/compare/laziness/evaluation_counts.hpp"

#include <range/v3/algorithm/any_of.hpp>

#include "rewriting/values.hpp"
#include "runtime/constants.hpp"
#include "syntax/children.hpp"

namespace funarg {

EvaluationCounts::EvaluationCounts(const Program& program) {
  for (const Node* call : find_all<Call>(*program.body)) {
    if (call->as<Call>()->sugar == Sugar::unseen) continue;
    const auto [entry, is_first] = calls_.try_emplace(key_of(call->span()), call);
    if (!is_first) entry->second = nullptr;
  }
}

bool EvaluationCounts::marks_evaluation(const Node& redex) const {
  const auto* call = redex.as<Call>();
  if (!call) return redex.as<Set>() != nullptr;
  const auto typed = calls_.find(key_of(redex.span()));
  if (typed == calls_.end() || !typed->second || call->sugar == Sugar::unseen) return false;
  // The step that unfolds the callee comes before the call, and that which `apply` makes after it.
  if (call->callee->as<Use>() || is_applying_) return false;
  // A rest parameter's list has the span of the call that it is made for.
  const Origin origin = redex.origin();
  return !origin.is_made_up || !origin.keyword.empty();
}

void EvaluationCounts::note_step(const Node& redex, std::size_t time) {
  constexpr std::size_t longest_sequence = 1'000'000;
  note_begun(redex.span(), time);
  if (marks_evaluation(redex)) {
    ++counts_.at(key_of(redex.span())).times;
    if (sequence_.size() < longest_sequence) sequence_.push_back(redex.span());
  }
  if (redex.as<Call>() && redex.as<Call>()->callee->as<Use>()) return;
  const Primitive* builtin = builtin_called_by(redex);
  is_applying_ = builtin && builtin->effect == Primitive::Effect::calls;
}

void EvaluationCounts::note_begun(Span span, std::size_t time) {
  counts_.try_emplace(key_of(span), Count{span, time});
}

void EvaluationCounts::note_answer(const Node& call, const Node& answer, std::size_t since,
                                   const Store& store) {
  constexpr std::size_t most_mismatches = 100;
  const Terms& operands = call.as<Call>()->arguments;
  if (operands.size() != 2 || !is_value(*operands[0], store) || !is_value(answer, store)) return;
  const auto* first = operands[0]->as<Literal>();
  const auto has_identity = [](const Value& value) {
    return value.as<Pair>() || value.as<Vector>() || value.as<String>();
  };
  if (first && !has_identity(value_of(*first->value))) return;
  if (!answer.as<Literal>() || value_of(*answer.as<Literal>()->value).is_true()) {
    matched_.insert(key_of(call.span()));
    return;
  }
  if (mismatches_.size() == most_mismatches) return;
  std::unordered_set<std::uint64_t> evaluated;
  Span repeated{};
  for (const Span span : std::span(sequence_).subspan(since)) {
    if (!evaluated.insert(key_of(span)).second && !span.in_library()) repeated = span;
  }
  mismatches_.push_back({call.span(), repeated});
}

std::size_t EvaluationCounts::times(Span span) const {
  const auto found = counts_.find(key_of(span));
  return found == counts_.end() ? 0 : found->second.times;
}

bool EvaluationCounts::has_begun(Span expression, std::size_t before) const {
  return ranges::any_of(counts_, [&](const auto& entry) {
    return expression.contains(entry.second.span) && entry.second.first_time < before;
  });
}

}  // namespace funarg
