#include "treewalk/snapshot.hpp"

#include <deque>
#include <unordered_set>

#include <range/v3/algorithm/count_if.hpp>
#include <range/v3/algorithm/none_of.hpp>

#include "support/text.hpp"
#include "treewalk/narration.hpp"

namespace funarg {
namespace {

using State = Snapshot::Frame::State;
using Kind = Snapshot::Thing::Kind;

class FrameSnapshotBuilder final : SnapshotBuilder {
 public:
  FrameSnapshotBuilder(const Observation& run, const Event& event, const Script& script,
                       bool elides, const SnapshotOptions& options)
      : SnapshotBuilder(event.action, elides, &script.source, options),
        run_(run),
        event_(event),
        script_(script) {}

  Snapshot take() && {
    for (const FrameId id : run_.searched()) {
      if (!is_hidden(id)) snapshot_.searched.push_back(run_.number_of(id));
    }
    subject_frame_ = run_.searched().empty() ? event_.frame : run_.searched().back();
    add_frames_in_use();
    // A function that was just made, or is being returned, may be in no frame yet.
    const bool shows_new_value = event_.action == Action::make ||
                                 event_.action == Action::return_ ||
                                 (is_for_picture() && event_.action == Action::apply);
    if (shows_new_value) slot(event_.value);
    explore();
    add_calls();
    explore();
    // Where frames were left out, it is not known which of the others are reachable.
    if (!snapshot_.is_elided) state_of_new_frames_ = State::unreachable;
    for (const FrameRef& frame : run_.all_frames()) reach(*frame);
    explore();
    add_missing_targets();
    if (options_.mentions)
      snapshot_.step = step_in_parts(run_, event_, script_, *options_.mentions);
    return std::move(snapshot_);
  }

 private:
  [[nodiscard]] bool is_hidden(FrameId id) const {
    return options_.hides_library && run_.birth_of(id).is_in_library;
  }

  [[nodiscard]] bool is_hidden(const Key& key, std::uint32_t origin) const {
    const Observation::Binding* binding = run_.binding(origin);
    const Binder& binder = script_.program.binders[binding ? binding->binder : key.binder];
    return options_.hides_library && (binder.span.in_library() || key.name.is_made_up());
  }

  // A picture can draw it with the frame around it, so it takes no room of its own.
  [[nodiscard]] bool is_part_of_outer(FrameId id) const {
    const Observation::Birth& birth = run_.birth_of(id);
    if (!is_for_picture() || birth.action != Action::enter || !birth.node ||
        birth.outer == no_frame)
      return false;
    const auto* block = birth.node->as<Block>();
    const auto defines = [](const Term& statement) { return statement->as<Def>() != nullptr; };
    return block && (is_body(birth) || ranges::none_of(block->statements, defines));
  }

  // A `let` is a scope that the user has typed, even where it is all of a function.
  [[nodiscard]] bool is_body(const Observation::Birth& birth) const {
    const auto* block = birth.is_body && is_for_picture() ? birth.node->as<Block>() : nullptr;
    return birth.is_body &&
           !(block && (block->sugar == Sugar::let || block->sugar == Sugar::letrec));
  }

  void add_frames_in_use() {
    const Frames frames = run_.named_frames();
    const auto& named = frames.named();
    const auto takes_room = [&](const Frames::Named& entry) {
      return !is_hidden(entry.frame->id()) && !is_part_of_outer(entry.frame->id());
    };
    const auto count = static_cast<std::size_t>(ranges::count_if(named, takes_room));
    const FrameId outer_subject = subject_frame_ != no_frame && is_part_of_outer(subject_frame_)
                                      ? run_.birth_of(subject_frame_).outer
                                      : subject_frame_;
    std::size_t skipped = 0;
    std::size_t passed = 0;
    for (const Frames::Named& entry : named) {
      const auto& [frame, on_stack, uplink] = entry;
      if (takes_room(entry)) ++passed;
      if (!in_use_.insert(frame->id()).second || is_hidden(frame->id())) continue;
      if (!has_room_for_frame(std::max<std::size_t>(passed, 1) - 1, count, on_stack) &&
          frame->id() != subject_frame_ && frame->id() != outer_subject) {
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
    if (!is_part_of_outer(frame.id())) ++frames_taking_room_;
    return list(frame.id(), state);
  }

  Snapshot::Frame& list(FrameId id, State state) {
    const Observation::Birth& birth = run_.birth_of(id);
    Snapshot::Frame frame{run_.number_of(id), frame_title(run_, id, script_, is_for_picture()),
                          state};
    if (birth.action == Action::call) frame.call = call_that_made(frame.number);
    frame.is_made_for_function = birth.action == Action::make;
    frame.is_body = is_body(birth);
    // With its call's own frame out of the picture, it has to stand for that.
    if (frame.is_body && state == State::popped && birth.outer != no_frame)
      frame.call = call_that_made(run_.number_of(birth.outer));
    if (is_part_of_outer(id)) frame.part_of = run_.number_of(birth.outer);
    return snapshot_.frames.emplace_back(std::move(frame));
  }

  // A frame on the heap that something leads to.
  void reach(const Frame& frame) {
    if (shown_.contains(frame.id()) || in_use_.contains(frame.id())) return;
    if (is_hidden(frame.id())) {
      in_use_.insert(frame.id());
    } else if (frames_taking_room_ < room_.frames || frame.id() == subject_frame_) {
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
    do {
      for (; !unexplored_frames_.empty(); unexplored_frames_.pop_front()) {
        explore(*unexplored_frames_.front().first, unexplored_frames_.front().second);
      }
    } while (describe_next_thing());
  }

  void explore(const Frame& frame, std::size_t index) {
    if (frame.parent()) {
      reach(*frame.parent());
      snapshot_.frames[index].link = target(frame.parent()->id());
    }
    for (const auto& [key, value] : frame.entries()) {
      const Cell* cell = value.as<Cell>();
      const std::uint32_t origin = cell && cell->content ? cell->content->origin() : value.origin();
      if (is_hidden(key, origin)) continue;
      const bool is_subject = frame.id() == subject_frame_ && key.name == event_.variable.name &&
                              origin == event_.value.origin() && !event_.error;
      Snapshot::Frame& shown = snapshot_.frames[index];
      if (shown.bindings.size() < room_.bindings || is_subject) {
        shown.bindings.push_back({label(key.name), slot(unboxed(value)), origin, is_subject});
      } else {
        ++shown.bindings_left_out;
        snapshot_.is_elided = true;
      }
    }
  }

  // A cell is worth a box of its own only once it is shared.
  [[nodiscard]] const Value& unboxed(const Value& value) const {
    const Cell* cell = value.as<Cell>();
    if (!cell || !cell->content) return value;
    const bool is_remembered = is_for_picture() && options_.identities->holds(*cell);
    return cell->references() == (is_remembered ? 2 : 1) ? *cell->content : value;
  }

  Snapshot::Thing describe_cell(const Cell& cell) override {
    return {.kind = Kind::cell,
            .title = "cell",
            .items = {cell.content ? slot(*cell.content) : Snapshot::Slot{"not yet"}}};
  }

  void add_captures(const Value& value, Snapshot::Thing& thing) override {
    const auto [id, frame] = run_.captured_by(value);
    if (frame) reach(*frame);
    if (id != no_frame) thing.captured = target(id);
  }

  // A link to a frame that is not shown needs something to point at.
  void add_missing_targets() {
    for (const FrameId id : targets_) {
      if (shown_.insert(id).second)
        list(id, in_use_.contains(id) ? State::left_out : State::popped);
    }
  }

  const Observation& run_;
  const Event& event_;
  const Script& script_;
  FrameId subject_frame_ = no_frame;
  std::size_t frames_taking_room_ = 0;
  State state_of_new_frames_ = State::on_heap;
  std::unordered_set<FrameId> in_use_;
  std::unordered_set<FrameId> shown_;
  std::vector<FrameId> targets_;
  std::deque<std::pair<const Frame*, std::size_t>> unexplored_frames_;
};

}  // namespace

Snapshot take_snapshot(const Observation& run, const Event& event, const Script& script,
                       bool elides, const SnapshotOptions& options) {
  return FrameSnapshotBuilder(run, event, script, elides, options).take();
}

void follow_calls(const Observation& run, const Event& event, const Program& program,
                  CallStack& calls) {
  calls.begin_step(*program.body);
  if (!event.landing.is_nil()) calls.resumed(event.landing, event.landed_value);
  if (event.error) return event.is_handled ? void() : calls.failed();
  const Action action = event.action;
  if (action == Action::look_up || action == Action::make || action == Action::apply)
    calls.computed(*event.node, event.value);
  if (action == Action::return_) calls.returned(event.value);
  if (action == Action::exit && event.node->as<Call>()) calls.left_for_tail_call();
  if (action != Action::call) return;
  calls.called(*event.node, event.callee->known_as<Function>(), event.arguments,
               event.frame == no_frame ? std::nullopt : std::optional(run.number_of(event.frame)),
               calls.has_left_for_tail_call());
}

}  // namespace funarg
