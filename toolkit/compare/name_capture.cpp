// The expander has noted each capture that hygiene avoids. The one to tell of is the first that
// makes a difference, which shows when the two programs run side by side.
#include "toolkit/compare/name_capture.hpp"

#include <algorithm>
#include <optional>

#include <fmt/format.h>
#include <range/v3/algorithm/find_if.hpp>

#include "runtime/value_text.hpp"
#include "toolkit/compare/walk.hpp"

namespace funarg {
namespace {

struct SeenStep {
  Span span;
  Action action;
  std::string value;  // Empty after an error.
  Span binder;
};

std::vector<SeenStep> steps_seen(const Program& program, Limits limits) {
  constexpr std::size_t most_steps = 300'000;
  limits.max_steps = std::min(limits.max_steps.value_or(most_steps), most_steps);
  std::vector<SeenStep> steps;
  observe(
      reference_strategy(), program, limits, [&](const Observation& /*run*/, const Event& event) {
        if (!is_observable(event.action, event.error != nullptr)) return;
        steps.push_back({event.node->span(), event.action, event.error ? "" : brief(event.value),
                         program.binders[event.variable.binder].span});
      });
  return steps;
}

struct CaptureAtWork {
  const NameCapture* capture;
  std::string meant_value{};
  std::string found_value{};
  bool is_assignment = false;
};

CaptureAtWork first_that_matters(const Program& program, const Program& unhygienic,
                                 const Limits& limits) {
  const std::vector<NameCapture>& captures = program.macros->captures;
  const std::vector<SeenStep> naive = steps_seen(unhygienic, limits);
  const std::vector<SeenStep> right = steps_seen(program, limits);
  for (std::size_t i = 0; i < naive.size(); ++i) {
    const SeenStep& found = naive[i];
    const SeenStep* meant = i < right.size() && right[i].span == found.span ? &right[i] : nullptr;
    const auto capture = ranges::find_if(captures, [&](const NameCapture& each) {
      return each.use.span == found.span && each.captor.span == found.binder &&
             (!meant || meant->binder == each.meant.span);
    });
    const bool assigns = found.action == Action::assign;
    if (capture != captures.end() && assigns) return {&*capture, "", "", true};
    if (meant && meant->value == found.value) continue;
    if (capture != captures.end()) return {&*capture, meant ? meant->value : "", found.value};
    break;
  }
  return {captures.data()};
}

std::string binder_text(const NameCapture::Place& binder, const std::string& name,
                        const Source& source) {
  if (binder.span.empty()) return fmt::format("the `{}` that is there from the start", name);
  if (binder.macro.empty()) return fmt::format("the `{}` bound {}", name, source.at(binder.span));
  return fmt::format("the `{}` that the macro `{}` binds {}", name, binder.macro.text(),
                     source.at(binder.span));
}

}  // namespace

Explanation explain_capture(const Script& script, const Limits& limits) {
  if (!script.program.macros) return {};
  std::optional<Program> unhygienic;
  try {
    unhygienic.emplace(script.program.macros->without_hygiene());
  } catch (const Error& error) {
    return {fmt::format(
        "Without hygiene, a macro's name and another that is spelt alike become one, and the "
        "expansion is no longer a program: {}, {}.",
        script.source.at(error.span.value_or(Span())), error.message)};
  }
  if (script.program.macros->captures.empty()) return {};
  const auto [capture, meant_value, found_value, is_assignment] =
      first_that_matters(script.program, *unhygienic, limits);
  const auto& [name, use, meant, captor] = *capture;
  const Source& source = script.source;
  const auto which_is = [](const std::string& value) {
    return value.empty() ? "" : ", which is " + value;
  };
  const bool is_from_template = !use.macro.empty();
  const std::string direction =
      captor.macro.empty()
          ? fmt::format(
                "That binder stands around the use of `{}` {}, and captures the macro's name.",
                use.macro.text(), source.at(use.macro_use))
      : is_from_template
          ? fmt::format("The binder of the expansion {} captures a name from the one {}.",
                        source.at(captor.macro_use), source.at(use.macro_use))
          : fmt::format("The macro's binder captures the name that was handed to it {}.",
                        source.at(captor.macro_use));
  Explanation explanation{
      fmt::format("`{}` {}{} should mean {}{}. Without hygiene it {} {}{}. {}", name.text(),
                  source.at(use.span),
                  is_from_template ? fmt::format(", in the macro `{}`,", use.macro.text()) : "",
                  binder_text(meant, name.text(), source), which_is(meant_value),
                  is_assignment ? "assigns" : "finds", binder_text(captor, name.text(), source),
                  which_is(found_value), direction)};
  explanation.capture.push_back(
      {use.span, is_assignment ? "this assignment" : "this use", Tone::attention});
  if (!meant.span.empty())
    explanation.capture.push_back({meant.span, "means this binding", Tone::good});
  explanation.capture.push_back({captor.span, "but this one captures it", Tone::bad});
  return explanation;
}

}  // namespace funarg
