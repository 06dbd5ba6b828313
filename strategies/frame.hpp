// A frame: one table of variables. All the strategies build on it, and it does their bookkeeping
// for the collector, the statistics and the diagrams.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <unordered_map>
#include <utility>

#include "runtime/limits.hpp"
#include "runtime/value.hpp"
#include "strategies/key.hpp"
#include "support/small_vector.hpp"

namespace funarg {

class Frame;
using FrameRef = Ref<Frame>;

// No two frames ever have the same one.
using FrameId = std::uint64_t;
inline constexpr FrameId no_frame = 0;

// Hears what happens to frames during an observed run.
class FrameWatcher {
 public:
  virtual ~FrameWatcher() = default;
  virtual void frame_made(Frame& frame) = 0;
  virtual void frame_searched(const Frame& frame) = 0;
  virtual void frame_written(const Frame& frame) = 0;
};

class Frame final : public Object {
 public:
  struct Entry {
    Key key;
    Value value;
  };

  explicit Frame(FrameRef parent) : id_(++made_), parent_(std::move(parent)) {}
  ~Frame() override { Heap::values_alive -= entries_.size(); }

  [[nodiscard]] FrameId id() const { return id_; }
  [[nodiscard]] Frame* parent() const { return parent_.get(); }
  [[nodiscard]] Frame& ancestor(std::size_t hops) {
    Frame* frame = this;
    while (hops-- > 0) frame = frame->parent();
    return *frame;
  }
  [[nodiscard]] std::span<const Entry> entries() const { return entries_; }

  // As a hash map. `find` looks in this frame alone, and gives null where the key is absent.
  Value* find(Key key) {
    note_search();
    return locate(key);
  }
  Value& define(Key key, Value value) {
    Value* place = locate(key);
    if (!place) return append(key, std::move(value));
    if (watcher) [[unlikely]]
      watcher->frame_written(*this);
    return *place = std::move(value);
  }

  // As an array. `at` gives null for a slot that has not been filled yet.
  Value* at(std::size_t slot) {
    if (watcher) [[unlikely]]
      watcher->frame_searched(*this);
    return slot < entries_.size() ? &entries_[slot].value : nullptr;
  }
  Value& append(Key key, Value value) {
    if (watcher) [[unlikely]]
      watcher->frame_written(*this);
    Value& place = entries_.emplace_back(key, std::move(value)).value;
    ++Heap::values_alive;
    return place;
  }

  // Only through a function that holds it can a frame come to be in a cycle. Until then the
  // collector need not know of it, and most frames end before that.
  void note_captured() {
    for (Frame* frame = this; frame && !frame->is_watched(); frame = frame->parent())
      frame->watch();
  }
  void for_each_reference(const Visit& visit) const override;
  void drop_references() override;

  static inline FrameWatcher* watcher = nullptr;

 private:
  // A small frame is quicker to scan than to hash.
  static constexpr std::size_t largest_unindexed = 8;

  void note_search() const {
    Budget::spend_work();
    if (watcher) [[unlikely]]
      watcher->frame_searched(*this);
  }
  Value* locate(Key key) {
    if (entries_.size() > largest_unindexed) return locate_by_hash(key);
    for (Entry& entry : entries_) {
      if (entry.key == key) return &entry.value;
    }
    return nullptr;
  }
  Value* locate_by_hash(Key key);

  static inline FrameId made_ = 0;

  FrameId id_;
  FrameRef parent_;
  SmallVector<Entry, 3> entries_;  // In the order of their definition.
  std::unique_ptr<std::unordered_map<std::uint64_t, std::size_t>> slots_;
};

inline FrameRef make_frame(FrameRef parent = {}) {
  FrameRef frame = make_counted<Frame>(std::move(parent));
  if (Frame::watcher) [[unlikely]]
    Frame::watcher->frame_made(*frame);
  return frame;
}

}  // namespace funarg
