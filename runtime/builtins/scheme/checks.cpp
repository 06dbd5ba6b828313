// `check-expect` and its kin. Each reports to the run how it went.
#include <array>

#include <fmt/format.h>
#include <range/v3/algorithm/any_of.hpp>

#include "runtime/builtins/scheme/tables.hpp"
#include "runtime/equality.hpp"
#include "runtime/numbers.hpp"
#include "runtime/run_state.hpp"
#include "runtime/value_text.hpp"
#include "support/stack.hpp"

namespace funarg::scheme {
namespace {

std::string shown(const Value& value) {
  constexpr std::size_t longest = 200;
  return brief(value, longest);
}

Value report(bool has_passed, const auto& describe_failure) {
  RunState::current().report_check(has_passed ? "" : std::string(describe_failure()));
  return Value::no_value();
}

// The same, but for numbers, which may differ by the `tolerance`.
bool is_near(const Value& a, const Value& b, const Value& tolerance) {
  check_stack();
  Budget::spend_work();
  if (a.is_number() && b.is_number())
    return numbers::compare(numbers::subtract(a, b), tolerance) <= 0 &&
           numbers::compare(numbers::subtract(b, a), tolerance) <= 0;
  if (a.as<Pair>() && b.as<Pair>())
    return is_near(a.as<Pair>()->first, b.as<Pair>()->first, tolerance) &&
           is_near(a.as<Pair>()->rest, b.as<Pair>()->rest, tolerance);
  const Vector* left = a.as<Vector>();
  const Vector* right = b.as<Vector>();
  if (!left || !right) return equal(a, b, VectorsBy::content);
  bool all = left->record == right->record && left->items.size() == right->items.size();
  for (std::size_t i = 0; all && i < left->items.size(); ++i)
    all = is_near(left->items[i], right->items[i], tolerance);
  return all;
}

Value are_near(In in) { return Value::boolean(is_near(in[0], in[1], in.number(2))); }

Value check_expect(In in) {
  if (in[1].is(Value::Type::real))
    return report(false, [&] {
      return fmt::format("{} is inexact, and takes `check-within`", shown(in[1]));
    });
  return report(equal(in[0], in[1], VectorsBy::content), [&] {
    return fmt::format("the value is {}, but {} was expected", shown(in[0]), shown(in[1]));
  });
}

Value check_within(In in) {
  return report(is_near(in[0], in[1], in.number(2)), [&] {
    return fmt::format("the value is {}, which is not within {} of {}", shown(in[0]), shown(in[2]),
                       shown(in[1]));
  });
}

Value check_range(In in) {
  const Value& value = in.number(0);
  return report(
      numbers::compare(in.number(1), value) <= 0 && numbers::compare(value, in.number(2)) <= 0,
      [&] {
        return fmt::format("the value is {}, which is not between {} and {}", shown(value),
                           shown(in[1]), shown(in[2]));
      });
}

Value check_member_of(In in) {
  const auto is_it = [&](const Value& choice) { return equal(in[0], choice, VectorsBy::content); };
  return report(ranges::any_of(in.subspan(1), is_it), [&] {
    return fmt::format("the value is {}, which is none of those expected", shown(in[0]));
  });
}

// It gets the predicate's answer.
Value check_satisfied(In in) {
  return report(in[0].is_true(), [] { return "the value does not satisfy the predicate"; });
}

// Had the error come, the run would never have got here.
Value check_error(In in) {
  return report(false, [&] {
    return fmt::format("the value is {}, but an error was expected", shown(in.back()));
  });
}

Value expect_message(In in) {
  RunState::current().expected_message = in.string(0);
  return in[0];
}

constexpr auto reports = Primitive::Effect::uses_state;

constexpr auto checks_table = std::to_array<Primitive>({
    always_needed(internal({"check-expect", 2, 2, check_expect, reports})),
    always_needed(internal({"check-random", 2, 2, check_expect, reports})),
    always_needed(internal({"check-within", 3, 3, check_within, reports})),
    always_needed(internal({"check-range", 3, 3, check_range, reports})),
    always_needed(internal({"check-member-of", 2, any_number, check_member_of, reports})),
    always_needed(internal({"check-satisfied", 1, 1, check_satisfied, reports})),
    always_needed(internal({"check-error", 1, 2, check_error, reports})),
    internal({"expected message", 1, 1, expect_message, reports}),
    predicate({"equal~?", 3, 3, are_near}),
    predicate({"=~", 3, 3, are_near}),
    // Racket's (test) runs the checks, which here run anyway.
    {"test", 0, 0, [](In /*in*/) { return Value::no_value(); }},
});

}  // namespace

Primitives check_primitives() { return checks_table; }

}  // namespace funarg::scheme
