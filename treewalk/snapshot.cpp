#include "treewalk/snapshot.hpp"

#include <algorithm>
#include <deque>
#include <limits>
#include <unordered_map>
#include <unordered_set>

#include "runtime/value_text.hpp"
#include "support/text.hpp"
#include "syntax/printer.hpp"
#include "treewalk/narration.hpp"

namespace funarg {
namespace {

using State = Snapshot::Frame::State;
using Kind = Snapshot::Thing::Kind;

// How much fits on a slide.
struct Room {
  std::size_t oldest_frames = 3;
  std::size_t newest_frames = 5;
  std::size_t frames = 14;
  std::size_t bindings = 10;
  std::size_t things = 16;
  std::size_t items = 8;
  std::size_t characters = 28;
  std::size_t code = 110;
};
constexpr std::size_t all = std::numeric_limits<std::uint32_t>::max();
constexpr Room unlimited_room{all, all, all, all, all, all, all, all};

class Camera {
 public:
  Camera(const Observation& run, const Event& event, const Script& script, const Room& room)
      : run_(run), event_(event), script_(script), room_(room), snapshot_{event.action} {}

  Snapshot take() && {
    for (const FrameId id : run_.searched()) snapshot_.searched.push_back(run_.number_of(id));
    subject_frame_ = run_.searched().empty() ? event_.frame : run_.searched().back();
    add_frames_in_use();
    // A function that was just made, or is being returned, may be in no frame yet.
    if (event_.action == Action::make || event_.action == Action::return_) slot(event_.value);
    explore();
    // Where frames were left out, it is not known which of the others are reachable.
    if (!snapshot_.is_elided) state_of_new_frames_ = State::unreachable;
    for (const FrameRef& frame : run_.all_frames()) reach(*frame);
    explore();
    add_missing_targets();
    return std::move(snapshot_);
  }

 private:
  void add_frames_in_use() {
    const Frames frames = run_.named_frames();
    const auto& named = frames.named();
    std::size_t skipped = 0;
    for (std::size_t i = 0; i < named.size(); ++i) {
      const auto& [frame, on_stack, uplink] = named[i];
      if (!in_use_.insert(frame->id()).second) continue;
      const bool is_at_an_end = i < room_.oldest_frames || named.size() - i <= room_.newest_frames;
      if (!is_at_an_end && frame->id() != subject_frame_ &&
          named.size() > room_.oldest_frames + room_.newest_frames + 1) {
        ++skipped;
        snapshot_.is_elided = true;
        continue;
      }
      Snapshot::Frame& added = add(*frame, on_stack ? State::on_stack : State::on_heap);
      added.left_out_below = std::exchange(skipped, 0);
      if (uplink != no_frame) added.link = target(uplink);
    }
    if (!named.empty()) snapshot_.current = run_.number_of(named.back().frame->id());
  }

  Snapshot::Frame& add(const Frame& frame, State state) {
    shown_.insert(frame.id());
    unexplored_frames_.emplace_back(&frame, snapshot_.frames.size());
    return snapshot_.frames.emplace_back(
        Snapshot::Frame{run_.number_of(frame.id()), frame_title(run_, frame.id(), script_), state,
                        run_.birth_of(frame.id()).action == Action::make});
  }

  // A frame on the heap that something leads to.
  void reach(const Frame& frame) {
    if (shown_.contains(frame.id()) || in_use_.contains(frame.id())) return;
    if (snapshot_.frames.size() < room_.frames || frame.id() == subject_frame_) {
      add(frame, state_of_new_frames_);
    } else {
      in_use_.insert(frame.id());
      snapshot_.is_elided = true;
    }
  }

  FrameNumber target(FrameId id) {
    targets_.push_back(id);
    return run_.number_of(id);
  }

  // Breadth first, so that what is left out is what is furthest away.
  void explore() {
    while (!unexplored_frames_.empty() || !unexplored_things_.empty()) {
      for (; !unexplored_frames_.empty(); unexplored_frames_.pop_front()) {
        explore(*unexplored_frames_.front().first, unexplored_frames_.front().second);
      }
      if (unexplored_things_.empty()) break;
      const auto [value, index] = std::move(unexplored_things_.front());
      unexplored_things_.pop_front();
      Snapshot::Thing thing = describe(value, index);
      snapshot_.things[index] = std::move(thing);
    }
  }

  void explore(const Frame& frame, std::size_t index) {
    if (frame.parent()) {
      reach(*frame.parent());
      snapshot_.frames[index].link = target(frame.parent()->id());
    }
    for (const auto& [key, value] : frame.entries()) {
      const Cell* cell = value.as<Cell>();
      const std::uint32_t origin = cell && cell->content ? cell->content->origin() : value.origin();
      const bool is_subject = frame.id() == subject_frame_ && key.name == event_.variable.name &&
                              origin == event_.value.origin() && !event_.error;
      Snapshot::Frame& shown = snapshot_.frames[index];
      if (shown.bindings.size() < room_.bindings || is_subject) {
        shown.bindings.push_back(
            {shorten(key.name.text(), room_.characters), slot(value), origin, is_subject});
      } else {
        ++shown.bindings_left_out;
        snapshot_.is_elided = true;
      }
    }
  }

  Snapshot::Slot slot(const Value& value) {
    // A cell is worth a box of its own only once it is shared.
    if (const Cell* cell = value.as<Cell>(); cell && cell->references() == 1 && cell->content)
      return slot(*cell->content);
    Snapshot::Slot slot{brief(value, room_.characters)};
    if (!value.as<Function>() && !value.as<Pair>() && !value.as<Vector>() && !value.as<Cell>())
      return slot;
    if (!places_.contains(value.as_object())) {
      if (snapshot_.things.size() >= room_.things) {
        snapshot_.is_elided = true;
        return slot;
      }
      place(value);
    }
    slot.pointer = places_.at(value.as_object());
    return slot;
  }

  // A run of pairs is one thing, and each of them can be pointed at.
  void place(const Value& value) {
    const std::size_t index = snapshot_.things.size();
    snapshot_.things.emplace_back();
    unexplored_things_.emplace_back(value, index);
    places_[value.as_object()] = {index, 0};
    const Pair* pair = value.as<Pair>();
    for (std::size_t item = 1; pair && item < room_.items; ++item) {
      pair = pair->rest.as<Pair>();
      if (!pair || !places_.try_emplace(pair, Snapshot::Pointer{index, item}).second) break;
    }
  }

  Snapshot::Thing describe(const Value& value, std::size_t index) {
    if (value.as<Function>()) return describe_function(value);
    if (value.as<Pair>()) return describe_list(value, index);
    if (const Cell* cell = value.as<Cell>()) {
      return {.kind = Kind::cell,
              .title = "cell",
              .items = {cell->content ? slot(*cell->content) : Snapshot::Slot{"not yet"}}};
    }
    const Vector& vector = *value.as<Vector>();
    Snapshot::Thing thing{Kind::vector, vector.frozen ? "frozen vector" : "vector"};
    const std::size_t count = std::min(vector.items.size(), room_.items);
    for (std::size_t i = 0; i < count; ++i) thing.items.push_back(slot(vector.items[i]));
    thing.items_left_out = vector.items.size() - count;
    return thing;
  }

  Snapshot::Thing describe_function(const Value& value) {
    constexpr std::size_t code_width = 30;
    const Function& function = *value.as<Function>();
    Snapshot::Thing thing{
        Kind::function, shorten(function.fun.name.text(), room_.characters),
        print_term(*function.code, {.width = code_width, .elide_beyond = room_.code})};
    const auto [id, frame] = run_.captured_by(value);
    if (frame) reach(*frame);
    if (id != no_frame) thing.captured = target(id);
    return thing;
  }

  Snapshot::Thing describe_list(const Value& value, std::size_t index) {
    Snapshot::Thing thing{Kind::list, is_list(value) ? "list" : "pairs"};
    const Value* rest = &value;
    for (; const Pair* pair = rest->as<Pair>(); rest = &pair->rest) {
      const auto known = places_.find(pair);
      if (known == places_.end()) {
        ++thing.items_left_out;
      } else if (known->second.thing == index) {
        thing.items.push_back(slot(pair->first));
      } else {
        break;
      }
    }
    thing.tail = slot(*rest);
    return thing;
  }

  // A link to a frame that is not shown needs something to point at.
  void add_missing_targets() {
    for (const FrameId id : targets_) {
      if (!shown_.insert(id).second) continue;
      snapshot_.frames.push_back({run_.number_of(id), frame_title(run_, id, script_),
                                  in_use_.contains(id) ? State::left_out : State::popped});
    }
  }

  const Observation& run_;
  const Event& event_;
  const Script& script_;
  const Room& room_;
  Snapshot snapshot_;
  FrameId subject_frame_ = no_frame;
  State state_of_new_frames_ = State::on_heap;
  std::unordered_set<FrameId> in_use_;
  std::unordered_set<FrameId> shown_;
  std::vector<FrameId> targets_;
  std::unordered_map<const Object*, Snapshot::Pointer> places_;
  std::deque<std::pair<const Frame*, std::size_t>> unexplored_frames_;
  std::deque<std::pair<Value, std::size_t>> unexplored_things_;
};

}  // namespace

Snapshot take_snapshot(const Observation& run, const Event& event, const Script& script,
                       bool elides) {
  return Camera(run, event, script, elides ? Room{} : unlimited_room).take();
}

}  // namespace funarg
