#include "toolkit/compare/lazy_difference.hpp"

#include <fmt/format.h>

#include "support/text.hpp"
#include "toolkit/compare/laziness/causes.hpp"

namespace funarg {
namespace {

std::string times_text(std::size_t times) {
  return times == 1 ? "once" : times == 2 ? "twice" : count_of(times, "time");
}

std::string fate_under_strict(const Error& failure) {
  if (failure.limit == Limit::loop) return "goes round in a loop there for ever";
  if (failure.kind == ErrorKind::limit) return "is still at it when it reaches a limit";
  return fmt::format("fails there with the error {}", spelling(failure.kind));
}

// What is put off or skipped. For a read that is spelt out in it, the read says more.
Span waiting_part(const LazyDifference& difference) {
  const bool is_spelt_out = difference.is_a_read && !difference.is_only_a_part &&
                            difference.within.contains(difference.expression);
  return difference.within.empty() || is_spelt_out ? difference.expression : difference.within;
}

class LazinessText {
 public:
  LazinessText(const LazyDifference& difference, const Source& source)
      : it_(difference),
        source_(source),
        who_(difference.order == Order::need ? "Call by need" : "Lazy"),
        waiting_(waiting_part(difference)),
        subject_((it_.is_only_a_part ? "a part of " : "") + source.quote(waiting_)) {}

  [[nodiscard]] std::string sentences() const {
    switch (it_.kind) {
      case LazyDifference::Kind::skipped: return skipped();
      case LazyDifference::Kind::repeated: return repeated();
      case LazyDifference::Kind::postponed: return postponed();
      case LazyDifference::Kind::avoided: break;
    }
    return fmt::format(
        "{} evaluates {} only if and when its value is needed, and so does not fail. {}", who_,
        subject_, strictly());
  }

 private:
  [[nodiscard]] std::string skipped() const {
    if (waiting_ != it_.expression || it_.is_only_a_part ||
        (it_.strict_times == 0 && !it_.strict_failure)) {
      return fmt::format("{} skips {}{}{}.{}", who_, subject_,
                         it_.is_ever_evaluated ? " where its value is not needed"
                                               : ", because its value is never needed",
                         with_the_effect(), consequence());
    }
    if (it_.lazy_times == 0) {
      return fmt::format("{} skips {}, because its value is never needed. {}{}", who_, subject_,
                         strictly(), consequence());
    }
    return fmt::format("{} evaluates {} only where its value is needed, which is {}. {}{}", who_,
                       subject_, times_text(it_.lazy_times), strictly(), consequence());
  }

  [[nodiscard]] std::string repeated() const {
    return fmt::format(
        "Lazy evaluates {} anew each time that its value is needed, {}{}. {}{}", subject_,
        it_.lazy_ran_out ? "at least " : "", times_text(it_.lazy_times), strictly(),
        it_.comparison.empty() ? ""
                               : fmt::format(" So under lazy, {} compares two objects, and not one "
                                             "with itself.",
                                             source_.quote(it_.comparison)));
  }

  [[nodiscard]] std::string postponed() const {
    const bool is_in_call = !it_.sooner_within.empty() && it_.sooner_within != it_.sooner;
    const Span sooner = is_in_call ? it_.sooner_within : it_.sooner;
    std::string first = sooner == waiting_ && !it_.lazy_failure ? "a later evaluation of it"
                                                                : source_.quote(sooner);
    first += it_.lazy_failure
                 ? fmt::format(" fails first with the error {}", spelling(*it_.lazy_failure))
             : it_.is_sooner_a_change ? " happens first"
                                      : " prints first";
    if (it_.strict_failure) {
      return fmt::format(
          "Strict evaluates {} at once, and {}. {} puts it off until its value is needed, so {}.",
          subject_, fate_under_strict(*it_.strict_failure), who_, first);
    }
    if (is_in_call && it_.sooner != it_.expression && it_.sooner != it_.read)
      first += ", and with it " + source_.quote(it_.sooner);
    const std::string effect = with_the_effect();
    return fmt::format("{} puts off {} until its value is needed{}{} {}.{}", who_, subject_, effect,
                       effect.empty() ? ", so" : ". So", first,
                       it_.read == waiting_ ? "" : consequence());
  }

  [[nodiscard]] std::string with_the_effect() const {
    const bool is_told_anyway = waiting_ == it_.expression || it_.read == it_.expression;
    return is_told_anyway ? "" : ", and with it " + source_.quote(it_.expression);
  }

  [[nodiscard]] std::string consequence() const {
    if (it_.read.empty()) return "";
    const bool was_just_named = it_.read == it_.sooner && it_.sooner_within.empty();
    const std::string read = was_just_named ? "it" : source_.quote(it_.read);
    if (it_.lazy_value == it_.strict_value)
      return fmt::format(" That changes what {} finds.", read);
    return fmt::format(" Then {} gives {}, where strict has {}.", read, it_.lazy_value,
                       it_.strict_value);
  }

  [[nodiscard]] std::string strictly() const {
    return it_.strict_failure
               ? "Strict evaluates it at once, and " + fate_under_strict(*it_.strict_failure) + "."
               : "Strict evaluates it " + times_text(it_.strict_times) + ".";
  }

  const LazyDifference& it_;
  const Source& source_;
  const char* who_;
  Span waiting_;
  std::string subject_;
};

}  // namespace

std::optional<LazyDifference> find_lazy_difference(const Program& program, const Limits& limits,
                                                   Order order) {
  const InDialect in_dialect(program.dialect);
  std::optional<LazyDifference> difference = Orders(program, limits, order).difference();
  if (difference) difference->order = order;
  return difference;
}

std::string lazy_difference_text(const LazyDifference& difference, const Source& source) {
  return LazinessText(difference, source).sentences();
}

std::vector<Label> lazy_difference_labels(const LazyDifference& difference) {
  using Kind = LazyDifference::Kind;
  const char* deed = difference.kind == Kind::repeated  ? " repeats this"
                     : difference.kind == Kind::skipped ? " skips this where it is not needed"
                                                        : " puts this off";
  std::vector<Label> labels{{waiting_part(difference),
                             std::string(difference.order == Order::need ? "need" : "lazy") + deed,
                             Tone::attention}};
  const Span sooner =
      difference.sooner_within.empty() ? difference.sooner : difference.sooner_within;
  if (difference.kind == Kind::postponed && sooner != labels[0].span)
    labels.push_back({sooner, "and comes to this first", Tone::bad});
  return labels;
}

std::optional<std::string> explain_laziness(const Script& script, const Limits& limits) {
  const auto difference = find_lazy_difference(script.program, limits);
  return difference ? std::optional(lazy_difference_text(*difference, script.source))
                    : std::nullopt;
}

}  // namespace funarg
