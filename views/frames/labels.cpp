#include "views/frames/labels.hpp"

#include <algorithm>

#include <range/v3/algorithm/count.hpp>

#include "support/text.hpp"
#include "views/frames/diagram.hpp"

namespace funarg::diagram {
namespace {

using ThingKind = Snapshot::Thing::Kind;

const char* letter_for(const Snapshot::Thing& thing) {
  switch (thing.kind) {
    case ThingKind::function: return thing.is_delayed ? "P" : "λ";
    case ThingKind::list: return "L";
    case ThingKind::cell: return "C";
    case ThingKind::upvalue: return "U";
    case ThingKind::vector: break;
  }
  return thing.title.ends_with("vector") ? "V" : "S";
}

// Null if the object has no box in this step.
const Snapshot::Thing* thing_for(const Snapshot& snapshot, const Snapshot::Slot& slot) {
  if (slot.pointer) return &snapshot.things[slot.pointer->thing];
  for (const Snapshot::Thing& thing : snapshot.things) {
    if (slot.identity != 0 && ranges::count(thing.identities, slot.identity) > 0) return &thing;
  }
  return nullptr;
}

void for_each_call(const Snapshot& snapshot, const auto& visit) {
  for (const Snapshot::Frame& frame : snapshot.frames) {
    if (frame.call) visit(*frame.call);
  }
  for (const Snapshot::Call& call : snapshot.calls) visit(call);
}

}  // namespace

Identity identity_of(const Snapshot& snapshot, Snapshot::Pointer pointer) {
  const std::vector<std::size_t>& known = snapshot.things[pointer.thing].identities;
  // A snapshot that was not taken for a picture can still be drawn by itself.
  constexpr std::size_t most_things = 1U << 16U;
  return known.empty() ? pointer.item * most_things + pointer.thing : known[pointer.item];
}

std::optional<Snapshot::Slot> rest_of(const Snapshot& snapshot, Snapshot::Pointer pair) {
  const Snapshot::Thing& list = snapshot.things[pair.thing];
  if (pair.item + 1 < list.items.size())
    return Snapshot::Slot{"", Snapshot::Pointer{pair.thing, pair.item + 1}};
  return list.items_left_out > 0 ? std::nullopt : list.tail;
}

Identity identity_of(const Snapshot& snapshot, const Snapshot::Slot& slot) {
  return slot.pointer ? identity_of(snapshot, *slot.pointer) : slot.identity;
}

void for_each_mention(const Snapshot& snapshot,
                      const std::function<void(const Snapshot::Slot&)>& visit) {
  for (const Snapshot::Frame& frame : snapshot.frames) {
    for (const Snapshot::Binding& binding : frame.bindings) visit(binding.value);
  }
  for_each_call(snapshot, [&](const Snapshot::Call& call) {
    for (const Snapshot::Slot& argument : call.arguments) visit(argument);
    if (call.result) visit(*call.result);
  });
  if (!snapshot.step) return;
  for (const Snapshot::Slot& argument : snapshot.step->arguments) visit(argument);
  if (snapshot.step->value) visit(*snapshot.step->value);
}

Labels::Labels(std::span<const Panel> panels, const DiagramOptions& /*options*/) {
  for (const Panel& panel : panels) measure(panel.snapshot);
  for (const Panel& panel : panels) {
    name_objects(panel.snapshot);
    find_shared(panel.snapshot);
  }
}

void Labels::find_shared(const Snapshot& snapshot) {
  const auto share = [&](const Snapshot::Slot& slot) {
    if (slot.pointer) shared_.insert(identity_of(snapshot, *slot.pointer));
  };
  for (const Snapshot::Frame& frame : snapshot.frames) {
    for (const Snapshot::Binding& binding : frame.bindings) {
      if (!binding.value.pointer) continue;
      const Snapshot::Thing& thing = snapshot.things[binding.value.pointer->thing];
      const bool is_at_home = thing.title == binding.name && thing.items.empty() &&
                              thing.captured.value_or(frame.number) == frame.number;
      if (!is_at_home) share(binding.value);
    }
  }
  for (const Snapshot::Thing& thing : snapshot.things) {
    for (const Snapshot::Slot& item : thing.items) share(item);
    if (thing.tail) share(*thing.tail);
  }
}

void Labels::measure(const Snapshot& snapshot) {
  constexpr int widest_row = 300;
  const auto width_for = [](const std::string& text) {
    return std::max(row_height, on_grid(width_of({code(text)}) + 2 * padding));
  };
  for (std::size_t index = 0; index < snapshot.things.size(); ++index) {
    const Snapshot::Thing& thing = snapshot.things[index];
    if (thing.kind != ThingKind::vector) continue;
    int width = thing.fields.empty() ? width_for("V1 " + thing.title) : 0;
    for (std::size_t i = 0; i < thing.items.size(); ++i) {
      width += std::max(width_for(thing.items[i].pointer ? "" : thing.items[i].text),
                        width_for(i < thing.fields.size() ? thing.fields[i] : ""));
    }
    if (width > widest_row) upright_.insert(identity_of(snapshot, Snapshot::Pointer{index, 0}));
  }
}

void Labels::name_objects(const Snapshot& snapshot) {
  const auto name_slot = [&](const Snapshot::Slot& slot) {
    if (const Snapshot::Thing* thing = thing_for(snapshot, slot)) {
      name(identity_of(snapshot, slot), letter_for(*thing));
    } else if (slot.identity != 0 && slot.text == Snapshot::Slot::nameless) {
      name(slot.identity, "λ");
    }
  };
  for_each_mention(snapshot, name_slot);
  for_each_call(snapshot, [&](const Snapshot::Call& call) {
    if (call.identity != 0) name(call.identity, "λ");
  });
  for (std::size_t i = 0; i < snapshot.things.size(); ++i) {
    const Snapshot::Thing& thing = snapshot.things[i];
    if (thing.kind != ThingKind::list) name_slot({"", Snapshot::Pointer{i, 0}});
    const bool has_dots = thing.kind == ThingKind::list ||
                          (thing.kind == ThingKind::vector &&
                           !is_upright(identity_of(snapshot, Snapshot::Pointer{i, 0})));
    for (const Snapshot::Slot& item : thing.items) {
      if (!has_dots || !item.pointer) name_slot(item);
    }
    if (thing.tail && !thing.tail->pointer) name_slot(*thing.tail);
  }
}

void Labels::name(Identity object, const char* letter) {
  std::string& label = labels_[object];
  if (label.empty()) label = letter + std::to_string(++counts_[letter]);
}

std::string Labels::label(Identity object) const {
  return labels_.contains(object) ? labels_.at(object) : "";
}

std::string Labels::mention(const Snapshot& snapshot, const Snapshot::Slot& slot) const {
  const Snapshot::Thing* thing = thing_for(snapshot, slot);
  if (thing && thing->kind == ThingKind::function && !thing->is_delayed && !thing->title.empty())
    return thing->title;
  const std::string known = label(identity_of(snapshot, slot));
  return !known.empty() && (thing || slot.text == Snapshot::Slot::nameless) ? known : slot.text;
}

std::string Labels::title(const Snapshot& snapshot, const Snapshot::Call& call) const {
  constexpr std::size_t room = 26;
  constexpr std::size_t longest_argument = 12;
  if (call.is_of_form) return shorten(call.function, room);
  std::string text = (call.function.empty() ? label(call.identity) : call.function) + "(";
  for (const Snapshot::Slot& argument : call.arguments) {
    if (&argument != call.arguments.data()) text += ", ";
    std::string next = mention(snapshot, argument);
    // Half a list is harder to read than none.
    if (count_characters(next) > longest_argument)
      next = next.find('(') < 2 ? "…" : shorten(next, longest_argument);
    if (count_characters(text + next) > room) return text + "…)";
    text += next;
  }
  return text + ")";
}

}  // namespace funarg::diagram
