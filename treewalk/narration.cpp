#include "treewalk/narration.hpp"

#include <tuple>

#include <fmt/format.h>
#include <range/v3/algorithm/find.hpp>

#include "runtime/primitive.hpp"
#include "runtime/records/call_stack.hpp"
#include "runtime/value_text.hpp"
#include "support/text.hpp"

namespace funarg {
namespace {

constexpr std::size_t most_listed = 6;

// The first few of `items` and the last, each as `show` gives it.
template <class Items, class Show>
std::string listing(const Items& items, std::string_view separator, Show show) {
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0) text += separator;
    if (i == most_listed && i + 2 < items.size()) {
      text += fmt::format("… {} more{}", items.size() - 1 - i, separator);
      i = items.size() - 1;
    }
    text += show(items[i]);
  }
  return text;
}

std::string scope_title(const Node& scope, bool is_whole_program, const Source& source) {
  if (is_whole_program) return "global";
  const char* kind = scope.as<For>()     ? "round of for"
                     : scope.as<Match>() ? "arm of match"
                                         : "block";
  return fmt::format("{} {}", kind, source.at(scope.span()));
}

class Narrator {
 public:
  Narrator(const Observation& run, const Event& event, const Script& script)
      : run_(run), event_(event), script_(script) {}

  [[nodiscard]] std::string detail() const {
    const std::string& variable = event_.variable.name.text();
    switch (event_.action) {
      case Action::enter: return scope() + new_frame();
      case Action::exit:
        return (event_.node->as<Call>() ? "before a tail call" : scope()) + about(", leaving");
      case Action::define:
        return fmt::format("{} = {}{}", variable, brief(event_.value), about(" in"));
      case Action::look_up:
      case Action::assign: return variable + search();
      case Action::make: return brief(event_.value) + capture();
      case Action::call: return call() + new_frame();
      case Action::return_: return brief(event_.value) + about(", leaving");
      case Action::apply: return fmt::format("{} → {}", call(), brief(event_.value));
      case Action::execute:
      case Action::fail: break;
    }
    return event_.error->message;
  }

 private:
  [[nodiscard]] std::string name(FrameId frame) const { return frame_name(run_.number_of(frame)); }

  [[nodiscard]] std::string about(std::string_view words) const {
    return event_.frame == no_frame ? "" : fmt::format("{} {}", words, name(event_.frame));
  }

  [[nodiscard]] std::string scope() const {
    return event_.depth == 0 ? "the program" : scope_title(*event_.node, false, script_.source);
  }

  [[nodiscard]] std::string new_frame() const {
    if (event_.frame == no_frame) return "";
    const Frames frames = run_.named_frames();
    const auto& named = frames.named();
    const auto entry =
        ranges::find(named, event_.frame, [](const auto& n) { return n.frame->id(); });
    std::string place;
    if (entry != named.end()) {
      if (entry->on_stack && entry != named.begin())
        place = ", on top of " + name((entry - 1)->frame->id());
      if (entry->uplink != no_frame) place = ", with uplink to " + name(entry->uplink);
      if (entry->frame->parent()) place = ", with parent " + name(entry->frame->parent()->id());
    }
    return about(" in") + place;
  }

  [[nodiscard]] std::string search() const {
    const std::string path =
        listing(run_.searched(), ", ", [&](FrameId frame) { return name(frame); });
    const std::string searched = path.empty() ? "" : " in " + path;
    if (event_.error) return fmt::format("{} → error {}", searched, spelling(event_.error->kind));
    const Observation::Binding* binding = run_.binding(event_.value.origin());
    const std::string which =
        binding ? describe_binder(script_.program.binders[binding->binder], script_.source) : "";
    return fmt::format("{} {} {}{}", searched, event_.action == Action::assign ? ":=" : "→",
                       brief(event_.value), which.empty() ? "" : ", " + which);
  }

  [[nodiscard]] std::string capture() const {
    const auto [id, frame] = run_.captured_by(event_.value);
    if (id == no_frame) return ", capturing no frame";
    if (!frame || id != event_.frame) return ", capturing " + name(id);
    const std::string copied = listing(frame->entries(), ", ", [](const Frame::Entry& entry) {
      return fmt::format("{} = {}", entry.key.name.text(), brief(entry.value, 20));
    });
    return fmt::format(", capturing the new {} {{{}}}", name(id), copied);
  }

  [[nodiscard]] std::string call() const {
    const Value& callee = *event_.callee;
    std::string head(callee.as<Function>() ? callee.as<Function>()->fun.name.text()
                                           : callee.as_primitive().name);
    const std::vector<Value> arguments =
        callee.as<Function>() ? as_given(callee.as<Function>()->fun, event_.arguments)
                              : std::vector(event_.arguments.begin(), event_.arguments.end());
    const auto as_it_is = [](const Value& value) {
      return " " + brief(value, room_for_an_argument);
    };
    const auto as_it_was = [](const std::string& text) { return " " + text; };
    return fmt::format("({}{})", head.empty() ? "<fun>" : head,
                       event_.arguments_before.empty()
                           ? listing(arguments, "", as_it_is)
                           : listing(event_.arguments_before, "", as_it_was));
  }

  const Observation& run_;
  const Event& event_;
  const Script& script_;
};

}  // namespace

std::string describe_binder(const Binder& binder, const Source& source) {
  const std::string& name = binder.name.text();
  const std::string place = source.at(binder.span);
  switch (binder.role) {
    case Binder::Role::definition: return fmt::format("the `{}` defined {}", name, place);
    case Binder::Role::loop_variable: return fmt::format("the loop variable `{}` {}", name, place);
    case Binder::Role::pattern_variable:
      return fmt::format("the pattern variable `{}` {}", name, place);
    case Binder::Role::parameter: break;
  }
  if (binder.function.empty()) return fmt::format("the parameter `{}` {}", name, place);
  return fmt::format("the parameter `{}` of `{}` {}", name, binder.function.text(), place);
}

std::string frame_title(const Observation& run, FrameId frame, const Script& script) {
  const Observation::Birth& birth = run.birth_of(frame);
  const auto [action, node, function] = std::tuple(birth.action, birth.node, birth.function);
  if (!node) return "the table";
  const std::string who = function.empty() ? "<fun>" : shorten(function.text(), 20);
  if (action == Action::call) return "call of " + who;
  if (action == Action::make) return "captures of " + who;
  if (node->as<Def>()) return "scope of " + shorten(node->as<Def>()->variable.name.text(), 20);
  if (action != Action::enter) return "made at " + script.source.where(node->span());
  return scope_title(*node, node == script.program.body.get(), script.source);
}

WalkLine narrate(const Observation& run, const Event& event, const Script& script) {
  // A parameter's definition is a step of the call, but the parameter is what to point at.
  const bool binds_name = event.action == Action::define && !event.node->as<Def>();
  const Span span =
      binds_name ? script.program.binders[event.variable.binder].span : event.node->span();
  return {event.number,
          event.action,
          event.depth,
          span,
          Narrator(run, event, script).detail(),
          "",
          event.error != nullptr,
          "",
          "",
          is_observable(event.action, event.error != nullptr)};
}

}  // namespace funarg
