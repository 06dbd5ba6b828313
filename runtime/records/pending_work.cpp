#include "runtime/records/pending_work.hpp"

#include <algorithm>
#include <optional>

#include "runtime/constants.hpp"
#include "runtime/records/mentions.hpp"
#include "support/text.hpp"
#include "syntax/children.hpp"

namespace funarg {
namespace {

constexpr std::size_t longest_operand = 10;

// The value of this child is that of the whole form, so nothing of the form is left to do.
bool passes_value_on(const Node& form, std::size_t index) {
  if (const auto* block = form.as<Block>()) return index + 1 == block->statements.size();
  if (form.as<Match>()) return index > 0 && index % 2 == 0;
  return (form.as<If>() || form.as<Logic>()) && index > 0;
}

// The text on either side of the hole.
struct AroundHole {
  std::string before;
  std::string after;
};

class PendingWork {
 public:
  PendingWork(const Node& call, const KnownValues& known, const Source& source)
      : call_(call), known_(known), source_(source) {}

  // Nothing if the call is not in the `term`.
  [[nodiscard]] std::optional<AroundHole> in(const Node& term) const {
    check_stack();
    if (&term == &call_) return AroundHole{};
    if (term.as<Fun>()) return std::nullopt;
    for (std::size_t i = 0; const Term* part = child(term.form(), i); ++i) {
      std::optional<AroundHole> inner = in(**part);
      if (inner) return passes_value_on(term, i) ? inner : wrapped(term, i, std::move(*inner));
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] AroundHole wrapped(const Node& form, std::size_t index, AroundHole inner) const {
    const auto* block = form.as<Block>();
    if (block && block->sugar != Sugar::let && block->sugar != Sugar::letrec)
      return {inner.before, inner.after + " …"};
    const Span whole = form.span();
    const Span hole = (*child(form.form(), index))->span();
    if (!whole.contains(hole)) return inner;  // Sugar has put the form there.
    std::string before;
    std::uint32_t from = whole.begin;
    for (std::size_t i = 0; form.as<Call>() && i < index; ++i) {
      const Node& operand = **child(form.form(), i);
      const Span span = operand.span();
      if (operand.as<Builtin>() || span.empty() || span.begin < from || span.end > hole.begin)
        continue;
      before += source_.on_one_line({from, span.begin}) + evaluated(operand);
      from = span.end;
    }
    return {before + source_.on_one_line({from, hole.begin}) + inner.before,
            inner.after + source_.on_one_line({hole.end, whole.end})};
  }

  // A function, or what may hold one, is best known by the name that it was given here.
  [[nodiscard]] std::string evaluated(const Node& operand) const {
    const Value* value = value_known_for(operand);
    const std::string text = value ? text_without_functions(*value, longest_operand) : "…";
    const bool is_named = operand.as<Use>() && value && (value->is_callable() || text == "…");
    return is_named || operand.as<Literal>() ? source_.on_one_line(operand.span()) : text;
  }

  [[nodiscard]] const Value* value_known_for(const Node& term) const {
    check_stack();
    if (const auto* literal = term.as<Literal>()) return &value_of(*literal->value);
    if (const auto* block = term.as<Block>()) return value_known_for(*block->statements.back());
    if (const auto* choice = term.as<If>()) {
      const Value* test = value_known_for(*choice->condition);
      return test ? value_known_for(test->is_true() ? *choice->then : *choice->otherwise) : nullptr;
    }
    if (const auto* logic = term.as<Logic>()) {
      const Value* left = value_known_for(*logic->left);
      return !left || left->is_true() == logic->is_or ? left : value_known_for(*logic->right);
    }
    const auto found = known_.find(&term);
    return found == known_.end() ? nullptr : &found->second;
  }

  const Node& call_;
  const KnownValues& known_;
  const Source& source_;
};

}  // namespace

std::string pending_work(const Node& body, const Node& call, const KnownValues& known,
                         const Source& source) {
  constexpr std::size_t room = 24;
  constexpr std::size_t least_after = 5;
  const auto [before, after] = PendingWork(call, known, source).in(body).value_or(AroundHole{});
  const std::size_t length = count_characters(before);
  const std::size_t kept = std::min(length, room - std::min(count_characters(after), least_after));
  const std::string start =
      kept == length ? before
                     : "…" + before.substr(take_characters(before, length - kept + 1).size());
  return start + "□" + shorten(after, room - kept);
}

}  // namespace funarg
