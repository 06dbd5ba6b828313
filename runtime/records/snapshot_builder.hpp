// The values in a snapshot: functions, lists and vectors, each once, however many lead to it.
// An engine derives from this, and adds its frames and what its functions carry.
#pragma once

#include <cstddef>
#include <deque>
#include <unordered_map>
#include <utility>

#include "runtime/objects.hpp"
#include "runtime/records/call_stack.hpp"
#include "runtime/records/identities.hpp"
#include "runtime/records/mentions.hpp"
#include "runtime/records/walk.hpp"
#include "support/deprecated.hpp"

namespace funarg {

struct SnapshotOptions {
  bool hides_library = false;
  // A snapshot for a picture gets these. It then has the calls, and tells objects apart.
  const CallStack* calls = nullptr;
  Identities* identities = nullptr;
  Mentions* mentions = nullptr;
};

class SnapshotBuilder {
 public:
  SnapshotBuilder(const SnapshotBuilder&) = delete;
  SnapshotBuilder& operator=(const SnapshotBuilder&) = delete;
  virtual ~SnapshotBuilder() = default;

 protected:
  // How much can be read in text. A picture has other needs.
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

  // With a `source`, a function is shown as it was typed.
  SnapshotBuilder(Action action, bool elides, const Source* source = nullptr,
                  const SnapshotOptions& options = {});

  [[nodiscard]] bool is_for_picture() const { return options_.identities != nullptr; }

  // As the user knows it, but in JSON as the tree has it.
  [[nodiscard]] std::string label(Name name) const;
  // The value as text, and as a pointer if it gets a box of its own.
  Snapshot::Slot slot(const Value& given);
  // Fills in the box that has waited longest. False if there was none.
  bool describe_next_thing();
  // Whether the frame at `index` among `count` is near enough to either end to be shown.
  [[nodiscard]] bool has_room_for_frame(std::size_t index, std::size_t count,
                                        bool on_stack = false) const;
  void add_calls();
  [[nodiscard]] std::optional<Snapshot::Call> call_that_made(FrameNumber frame) const;

  virtual Snapshot::Thing describe_cell(const Cell& cell) = 0;
  virtual void add_captures(const Value& function, Snapshot::Thing& thing) = 0;

  SnapshotOptions options_;
  Room room_;
  Snapshot snapshot_;
  const Source* source_;

 private:
  void place(const Value& value);
  Snapshot::Thing describe(const Value& value, std::size_t index);
  Snapshot::Thing describe_function(const Value& value);
  Snapshot::Thing describe_list(const Value& value, std::size_t index);
  Snapshot::Thing describe_vector(const Vector& vector);
  Snapshot::Thing describe_continuation(const Vector& continuation);
  Snapshot::Thing describe_table(const Vector& table);
  Snapshot::Slot slot_for_rest(const Value& rest);

  Snapshot::Call describe_call(std::size_t index);
  [[nodiscard]] std::string code_of(const Node& function) const;

  std::unordered_map<const Object*, Snapshot::Pointer> places_;
  std::deque<std::pair<Value, std::size_t>> undescribed_;
};

using Scene FUNARG_DEPRECATED = SnapshotBuilder;

}  // namespace funarg
