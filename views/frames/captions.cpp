#include "views/frames/captions.hpp"

#include <set>
#include <vector>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <range/v3/algorithm/any_of.hpp>
#include <range/v3/algorithm/find.hpp>

#include "support/text.hpp"

namespace funarg::diagram {
namespace {

bool is_of(const Snapshot::Thing& thing, const Snapshot::Slot& slot) {
  return !thing.identities.empty() && thing.identities[0] == slot.identity;
}

class Captioner {
 public:
  Captioner(const Panel& panel, const Labels& labels, bool is_new_frame)
      : panel_(panel),
        snapshot_(panel.snapshot),
        step_(*panel.snapshot.step),
        labels_(labels),
        is_new_frame_(is_new_frame) {}

  [[nodiscard]] std::string detail() const {
    switch (snapshot_.action) {
      case Action::enter: return step_.subject + where();
      case Action::define: return fmt::format("{} = {}{}", step_.subject, value(), where());
      case Action::look_up:
      case Action::assign: return step_.subject + search();
      case Action::make: return value() + capture();
      case Action::call: return call() + where() + caller() + scope_of_body();
      case Action::return_: return value();
      case Action::apply:
        return fmt::format("({}{}) → {}{}", step_.subject, arguments(), value(), caller());
      case Action::exit:
      case Action::execute:
      case Action::fail: break;
    }
    return step_.subject;
  }

 private:
  [[nodiscard]] std::string value() const {
    constexpr std::size_t room = 40;
    const Snapshot::Slot slot = step_.value.value_or(Snapshot::Slot{});
    // As in its slot: "look up f → f" would say nothing.
    const bool is_drawn = ranges::any_of(
        snapshot_.things, [&](const Snapshot::Thing& thing) { return is_of(thing, slot); });
    return shorten(is_drawn ? labels_.label(slot.identity) : labels_.mention(snapshot_, slot),
                   room);
  }

  [[nodiscard]] std::string arguments() const {
    constexpr std::size_t room = 24;
    std::string text;
    for (const Snapshot::Slot& argument : step_.arguments)
      text += " " + shorten(labels_.mention(snapshot_, argument), room);
    return text;
  }

  [[nodiscard]] std::string call() const {
    return snapshot_.calls.empty() ? "" : labels_.title(snapshot_, snapshot_.calls.back());
  }

  [[nodiscard]] std::string caller() const {
    return panel_.caller.empty() ? "" : ", called by " + panel_.caller;
  }

  // Without parameters it has no frame that is drawn, and so no parent to show where its body
  // looks.
  [[nodiscard]] std::string scope_of_body() const {
    const bool has_no_frame =
        !step_.frame && !snapshot_.calls.empty() && snapshot_.calls.back().arguments.empty();
    return has_no_frame && snapshot_.current
               ? "; its lookups go on to " + frame_name(*snapshot_.current)
               : "";
  }

  // A frame is introduced in the step that first draws it.
  [[nodiscard]] std::string where() const {
    const auto frame = ranges::find(snapshot_.frames, step_.frame, &Snapshot::Frame::number);
    if (frame == snapshot_.frames.end()) return "";
    std::string place = " in " + frame_name(frame->number);
    if (!is_new_frame_) return snapshot_.action == Action::define ? place : "";
    const bool is_stacked = frame->state == Snapshot::Frame::State::on_stack;
    if (frame->link)
      return fmt::format("{}, with {} {}", place, is_stacked ? "uplink to" : "parent",
                         frame_name(*frame->link));
    if (!is_stacked || frame == snapshot_.frames.begin() || frame->left_out_below > 0) return place;
    return place + ", on top of " + frame_name(frame[-1].number);
  }

  [[nodiscard]] std::string search() const {
    std::vector<std::string> path;
    for (const FrameNumber number : snapshot_.searched) path.push_back(frame_name(number));
    const std::string searched = path.empty() ? "" : fmt::format(" in {}", fmt::join(path, ", "));
    if (!step_.error.empty()) return fmt::format("{} → error {}", searched, step_.error);
    return fmt::format("{} {} {}{}", searched, snapshot_.action == Action::assign ? ":=" : "→",
                       value(), step_.binder.empty() ? "" : ", " + step_.binder);
  }

  [[nodiscard]] std::string capture() const {
    for (const Snapshot::Thing& thing : snapshot_.things) {
      if (step_.value && is_of(thing, *step_.value) && thing.captured)
        return ", capturing " + frame_name(*thing.captured);
    }
    return "";
  }

  const Panel& panel_;
  const Snapshot& snapshot_;
  const Snapshot::Step& step_;
  const Labels& labels_;
  bool is_new_frame_;
};

void write_names_into(Snapshot& snapshot, const Labels& labels) {
  for (Snapshot::Frame& frame : snapshot.frames) {
    if (frame.call && !frame.call->is_of_form) frame.title = labels.title(snapshot, *frame.call);
    for (Snapshot::Binding& binding : frame.bindings) {
      const std::string name = labels.mention(snapshot, binding.value);
      std::string& text = binding.value.text;
      text = text == name || text == Snapshot::Slot::nameless ? name
                                                              : fmt::format("{} {}", name, text);
    }
  }
}

}  // namespace

void put_into_words(std::span<Panel> steps, const Labels& labels) {
  std::set<FrameNumber> seen;
  for (Panel& step : steps) {
    Snapshot& snapshot = step.snapshot;
    // An instruction of the machine, and an error's message, name no frame.
    if (snapshot.step && snapshot.action != Action::fail) {
      const bool is_new = snapshot.step->frame && !seen.contains(*snapshot.step->frame) &&
                          (steps.size() > 1 || snapshot.action != Action::define);
      step.caption =
          fmt::format("{} {}", spelling(snapshot.action), Captioner(step, labels, is_new).detail());
    }
    for (const Snapshot::Frame& frame : snapshot.frames) seen.insert(frame.number);
    write_names_into(snapshot, labels);
  }
}

}  // namespace funarg::diagram
