#include "toolkit/compare/divergence_text.hpp"

#include <fmt/format.h>

#include "support/text.hpp"
#include "treewalk/narration.hpp"

namespace funarg {
namespace {

class Wording {
  using Kind = Divergence::Kind;
  using Side = Divergence::Side;
  using Place = Divergence::Place;

 public:
  Wording(const Divergence& divergence, const Script& script)
      : it_(divergence),
        script_(script),
        source_(script.source),
        binders_(script.program.binders) {}

  [[nodiscard]] std::string text() const {
    switch (it_.kind) {
      case Kind::other_binding: return binding_meant() + " " + binding_found() + values_inside();
      case Kind::old_value: return old_value();
      case Kind::overwritten:
        return fmt::format("{} The assignment {} is meant for {}, but changes this one instead.",
                           values(), script_.at(*it_.change), binding(it_.found));
      case Kind::changed_slot:
        return fmt::format(
            "{} The assignment {} has changed a slot of the {} too, and not only the variable.",
            values(), script_.at(*it_.change), it_.object);
      case Kind::forbidden:
        return fmt::format("{} allows {}. But {} stops there, because {}.",
                           it_.faulty_baseline.empty() ? "The language" : it_.faulty_baseline,
                           quote(it_.use), it_.engine, it_.found.reason);
      case Kind::other_value: break;
    }
    return values() + cause_of_value();
  }

  [[nodiscard]] std::vector<Label> labels() const {
    if (it_.kind == Kind::forbidden) return {{it_.use, it_.engine + " stops here", Tone::bad}};
    std::vector<Label> all;
    if (it_.kind == Kind::other_binding) {
      all.push_back({it_.use, assigns() ? "this assignment" : "this use", Tone::attention});
      if (it_.meant.binder != no_binder)
        all.push_back({it_.meant.binder_span, "means this binding", Tone::good});
      if (it_.found.binder == no_binder) return all;
      const std::string which = has_one_binder() ? other_run() : "this one";
      all.push_back({it_.found.binder_span, fmt::format("but {} {} {}", it_.engine, verb(), which),
                     Tone::bad});
      return all;
    }
    if (it_.copy)
      all.push_back(
          {it_.copy->span, fmt::format("the {} is copied here", it_.object), Tone::attention});
    if (it_.kind == Kind::old_value || it_.kind == Kind::overwritten)
      all.push_back({it_.meant.binder_span, "this is the variable", Tone::good});
    if (it_.change) {
      const bool is_misplaced = it_.kind == Kind::overwritten;
      all.push_back({*it_.change, is_misplaced ? "this is meant for another" : "this change",
                     Tone::attention});
    }
    const char* fate = it_.kind == Kind::overwritten    ? "but shows here"
                       : it_.kind == Kind::changed_slot ? "should not show here"
                       : it_.change                     ? "does not show here"
                                                        : "this gives another value";
    all.push_back({it_.use, fate, Tone::bad});
    return all;
  }

 private:
  [[nodiscard]] bool assigns() const { return it_.action == Action::assign; }
  [[nodiscard]] const char* verb() const { return assigns() ? "changes" : "finds"; }
  [[nodiscard]] bool has_one_binder() const { return it_.meant.binder == it_.found.binder; }

  [[nodiscard]] std::string quote(Span span, const std::string& what = "a call") const {
    return span.in_library() ? what + " " + script_.at(span) : source_.quote(span);
  }

  // That of the variable that is used.
  [[nodiscard]] const Binder& binder() const {
    return binders_[it_.meant.binder != no_binder ? it_.meant.binder : it_.found.binder];
  }

  // Nobody has typed the use, and it is not of a documented parameter.
  [[nodiscard]] bool is_private() const {
    return binder().name.is_made_up() || (it_.use.in_library() && binder().is_private());
  }

  [[nodiscard]] std::string owner() const {
    return script_.form_of({binder().span, binder().keyword, true});
  }

  [[nodiscard]] std::string name() const {
    return it_.use.in_library() ? binder().name.text() : shorten(source_.text(it_.use), 40);
  }

  [[nodiscard]] std::string subject() const {
    if (it_.action == Action::apply) return quote(it_.use);
    const char* act = assigns() ? "assignment to " : "";
    if (is_private())
      return fmt::format("{} inside {}", assigns() ? "an assignment" : "a lookup", owner());
    if (name().empty()) return fmt::format("the {}name {}", act, source_.at(it_.use));
    const std::string place = it_.use.in_library() ? "inside " + owner() : source_.at(it_.use);
    return fmt::format("the {}`{}` {}", act, name(), place);
  }

  [[nodiscard]] std::string binding(const Side& side) const {
    return describe_binder(side.binder, script_);
  }

  [[nodiscard]] std::string with_value(const std::string& binding, const Side& side) const {
    if (assigns() || binders_[side.binder].name.is_made_up()) return binding;
    return fmt::format("{}, whose value is {}", binding,
                       side.is_function ? "a function" : side.value);
  }

  [[nodiscard]] std::string binding_meant() const {
    const Side& meant = it_.meant;
    if (!it_.faulty_baseline.empty()) {
      return fmt::format("For {}, {} {}.", subject(), it_.faulty_baseline,
                         meant.binder == no_binder
                             ? failure(meant)
                             : with_value(verb() + (" " + binding(meant)), meant));
    }
    if (meant.binder != no_binder && is_private()) {
      return as_sentence(with_value(fmt::format("{} {} a variable that it keeps for itself",
                                                owner(), assigns() ? "assigns" : "looks up"),
                                    meant));
    }
    if (meant.binder != no_binder) {
      return as_sentence(fmt::format("{} {} {}", subject(),
                                     assigns() ? "should change" : "refers to",
                                     with_value(binding(meant), meant)));
    }
    return as_sentence(fmt::format("{} should be an error, because {}", subject(),
                                   it_.is_ahead ? "that variable's definition has not run yet"
                                                : "no variable of that name is in scope there"));
  }

  [[nodiscard]] std::string binding_found() const {
    const Side& found = it_.found;
    if (found.binder == no_binder) return fmt::format("But {} {}.", it_.engine, failure(found));
    const std::string which = has_one_binder() ? other_run() : binding(found);
    if (assigns() || is_private() || found.value != it_.meant.value)
      return fmt::format("But {} {} {}.", it_.engine, verb(), with_value(which, found));
    return fmt::format("But {} finds {}, which holds another value{}.", it_.engine, which,
                       values_inside().empty() ? " that only looks the same" : "");
  }

  // Of a step that met no binding.
  [[nodiscard]] std::string failure(const Side& side) const {
    if (side.error == ErrorKind::dangling_frame)
      return "follows a dangling link, to a frame that has already been popped";
    if (side.error && !side.reason.empty()) return "fails there, because " + side.reason;
    if (side.error == ErrorKind::unbound_variable) return "finds no binding of it";
    if (side.error) return fmt::format("fails there with the error {}", spelling(*side.error));
    if (&side == &it_.found && it_.changed.kind == Place::Kind::elsewhere)
      return fmt::format("makes a new variable{} instead, in frame {}",
                         is_private() ? "" : " `" + name() + "`", frame_name(it_.changed.frame));
    return assigns() ? "accepts the assignment"
                     : fmt::format("gives {}, which came from no binding", side.value);
  }

  [[nodiscard]] std::string other_run() const {
    const Binder& found = binders_[it_.found.binder];
    const bool is_call = found.role == Binder::Role::parameter && found.sugar != Sugar::let;
    const bool is_round = found.role == Binder::Role::loop_variable ||
                          (is_call && found.function.is_made_up() && !found.span.in_library());
    const char* occasion = is_round ? "round" : is_call ? "call" : "run of the same code";
    return fmt::format("{} of {} {}", is_private() ? "that" : "the `" + name() + "`",
                       it_.found.origin > it_.meant.origin ? "a later" : "an earlier", occasion);
  }

  // "at index 3 of the item at index 0"
  [[nodiscard]] std::string where_inside() const {
    std::string text;
    for (auto index = it_.indices.rbegin(); index != it_.indices.rend(); ++index)
      text += fmt::format("{} at index {}", text.empty() ? "" : " of the item", *index);
    return text;
  }

  [[nodiscard]] std::string values_inside() const {
    if (it_.found.value_inside.empty() || it_.found.value_inside == it_.meant.value_inside)
      return "";
    return fmt::format(" That has {}{}, where the one meant has {}.", it_.found.value_inside,
                       where_inside(), it_.meant.value_inside);
  }

  static std::string result(const Side& side) {
    return side.error ? fmt::format("the error {}", spelling(*side.error)) : side.value;
  }

  [[nodiscard]] std::string values() const {
    const std::string as_under =
        it_.faulty_baseline.empty() ? "" : ", as under " + it_.faulty_baseline;
    // Nothing but forcing changes a promise, and its slots are no business of the user's.
    if (it_.object == "promise" && it_.change) {
      return fmt::format(
          "The promise that {} gives should have been forced{}, but under {} it has not been.",
          subject(), as_under, it_.engine);
    }
    const bool is_inside = !it_.found.value_inside.empty();
    const std::string meant = is_inside ? it_.meant.value_inside : result(it_.meant);
    const std::string found = is_inside ? it_.found.value_inside : result(it_.found);
    if (!it_.indices.empty() || (is_inside && Dialect::current.has_mutable_pairs)) {
      return as_sentence(fmt::format(
          "the value of {} should have {}{}{}, but under {} it has {} there", subject(), meant,
          it_.indices.empty() ? " far inside" : where_inside(), as_under, it_.engine, found));
    }
    return as_sentence(
        fmt::format("{0} should {1} {2}{3}, but under {4} it {5}{1}s {6}", subject(),
                    assigns() ? "store" : "give", meant, as_under, it_.engine,
                    it_.kind == Kind::old_value ? "still " : "",
                    found == meant ? "another value that only looks the same" : found));
  }

  [[nodiscard]] std::string place_text(const Place& place, const Place& beside) const {
    const bool is_second = beside.kind == place.kind && beside.function == place.function;
    if (place.kind == Place::Kind::original) return "the original variable";
    const std::string function =
        place.function.empty() ? "a function" : "`" + source_.name_of(place.function) + "`";
    if (place.kind == Place::Kind::captured)
      return fmt::format("{} copy that {} captured", is_second ? "another" : "the", function);
    if (!place.is_call) return "another binding of it, in frame " + frame_name(place.frame);
    return is_second && beside.is_call
               ? "the one that another call has"
               : fmt::format("a binding that {}{} has for itself",
                             place.function.is_made_up() ? "" : "one call of ", function);
  }

  [[nodiscard]] std::string old_value() const {
    const std::string assignment = "The assignment " + script_.at(*it_.change);
    if (it_.read.kind == Place::Kind::unknown)
      return fmt::format("{} {} did not reach the place that this lookup reads.", values(),
                         assignment);
    return fmt::format("{} {} changed {}, but the lookup finds {}.", values(), assignment,
                       place_text(it_.changed, {}), place_text(it_.read, it_.changed));
  }

  [[nodiscard]] std::string cause_of_value() const {
    const std::string change = it_.change ? quote(*it_.change) : "";
    if (!it_.copy)
      return it_.change ? as_sentence(" The change by " + change + " went to another " +
                                      std::string(it_.object))
                        : "";
    const Action action = it_.copy->action;
    const char* occasion = it_.copy->is_for_parameter  ? "when it was passed to the parameter"
                           : action == Action::look_up ? "by the lookup of"
                           : action == Action::define  ? "by the definition of"
                           : action == Action::assign  ? "by the assignment to"
                           : action == Action::apply   ? "when it was stored by"
                                                       : "by the step for";
    const std::string effect =
        !it_.change ? (it_.action == Action::apply ? "this call gets a copy" : "this is a copy")
        : it_.copy->took_the_change ? change + " changed only the copy"
                                    : change + " did not change the copy";
    const Span span = it_.copy->span;
    return fmt::format(" The {} was copied {} {}, so {}.", it_.object, occasion,
                       quote(span, action == Action::apply ? "a call" : "a variable"), effect);
  }

  const Divergence& it_;
  const Script& script_;
  const Source& source_;
  const Binders& binders_;
};

}  // namespace

std::string divergence_text(const Divergence& divergence, const Script& script) {
  return Wording(divergence, script).text();
}

std::vector<Label> divergence_labels(const Divergence& divergence, const Script& script) {
  return Wording(divergence, script).labels();
}

}  // namespace funarg
