#include "toolkit/show/telling_step.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "toolkit/show/film.hpp"

namespace funarg {
namespace {

// Data that is written as text counts by its length, unless the program has only quoted it.
double worth_of_texts(const Snapshot& snapshot, const Source& source) {
  constexpr double characters_in_a_box = 5;
  std::set<std::string_view> texts;
  for (const Snapshot::Frame& frame : snapshot.frames) {
    for (const Snapshot::Binding& binding : frame.bindings) {
      if (!binding.value.pointer) texts.insert(binding.value.text);
    }
  }
  double worth = 0;
  for (const std::string_view text : texts) {
    if (text.ends_with(')') && source.text().find(text.substr(1)) == std::string::npos)
      worth += static_cast<double>(text.size()) / characters_in_a_box;
  }
  return worth;
}

double worth_of(const Snapshot& snapshot, const Source& source) {
  constexpr double closure = 5;
  constexpr double sharing = 3;
  constexpr double waiting_call = 2;
  double worth =
      waiting_call * static_cast<double>(std::max<std::size_t>(snapshot.calls.size(), 1) - 1) +
      worth_of_texts(snapshot, source);
  std::map<std::pair<std::size_t, std::size_t>, int> ways_to;
  const auto note = [&](const Snapshot::Slot& slot) {
    if (slot.pointer && ++ways_to[{slot.pointer->thing, slot.pointer->item}] == 2) worth += sharing;
  };
  for (const Snapshot::Frame& frame : snapshot.frames) {
    const bool is_global = &frame == snapshot.frames.data();
    worth += static_cast<double>(frame.bindings.size()) * (is_global ? 2 : 0.25);
    // That an argument is passed on is no sharing worth a picture.
    for (const Snapshot::Binding& binding : frame.bindings) {
      if (is_global) note(binding.value);
    }
  }
  for (std::size_t i = 0; i < snapshot.things.size(); ++i) {
    const Snapshot::Thing& thing = snapshot.things[i];
    const bool is_list = thing.kind == Snapshot::Thing::Kind::list;
    worth += is_list ? static_cast<double>(thing.items.size()) : 1;
    if (thing.captured && !snapshot.frames.empty() && thing.captured != snapshot.frames[0].number)
      worth += closure;
    for (std::size_t item = 0; item < thing.items.size(); ++item) {
      note(thing.items[item]);
      if (is_list && item > 0) note({"", Snapshot::Pointer{i, item}});
    }
    if (thing.tail) note(*thing.tail);
  }
  return worth;
}

}  // namespace

std::size_t most_telling_step(const Lane& lane, const Script& script, const WalkOptions& options) {
  const Outline& outline = lane.outline(script.program, options);
  // The machine's point is its upvalues, and its outline has looked for those.
  if (lane.engine().is_machine() || !lane.engine().shows_frames) return outline.step;
  std::size_t best = outline.step;
  double most = 0;
  const auto weigh = [&](const WalkLine& line, const std::function<Snapshot()>& take) {
    if (line.failed && line.number == outline.step) {
      best = line.number;
      throw StopObserving();
    }
    if (line.nesting.is_in_library || line.nesting.is_made_up || line.span.in_library() ||
        line.action == Action::exit || line.failed)
      return;
    const Snapshot snapshot = take();
    // A lookup shows its path, and has no object that is half built. What is cut down shows less.
    const double worth = worth_of(snapshot, script.source) *
                         (line.action == Action::look_up ? 1.25 : 1) *
                         (snapshot.is_elided ? 0.5 : 1);
    if (worth < most) return;
    most = worth;
    best = line.number;
  };
  WalkOptions searching = for_pictures(options, lane);
  searching.limits.hears_strategy = false;
  walk(lane.engine(), script, searching, weigh);
  return best;
}

}  // namespace funarg
