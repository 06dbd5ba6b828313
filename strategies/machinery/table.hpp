// The inside of a `Frame`: how its entries are stored, and its bookkeeping for the collector, the
// statistics and the diagrams. A strategy needs to know none of it.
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
#include "support/deprecated.hpp"
#include "support/small_vector.hpp"

namespace funarg {

class Frame;

using FrameId = std::uint64_t;
inline constexpr FrameId no_frame = 0;

// Hears what happens to frames during an observed run.
class FrameObserver {
 public:
  virtual ~FrameObserver() = default;
  virtual void frame_made(Frame& frame) = 0;
  virtual void frame_searched(const Frame& frame) = 0;
  virtual void frame_written(const Frame& frame) = 0;
};

namespace machinery {

// Every table is a `Frame`.
class Table : public Object {
 public:
  struct Entry {
    Key key;
    Value value;
  };

  template <class Made>
  static Ref<Made> make(Ref<Made> parent) {
    Ref<Made> frame = make_counted<Made>(std::move(parent));
    if (observer) [[unlikely]]
      observer->frame_made(*frame);
    return frame;
  }
  ~Table() override { Heap::values_alive -= entries_.size(); }

  [[nodiscard]] FrameId id() const { return id_; }
  [[nodiscard]] std::span<const Entry> entries() const { return entries_; }

  // Only through a function that holds it can a frame come to be in a cycle. Until then the
  // collector need not know of it, and most frames end before that.
  void note_captured() {
    if (!is_tracked()) track_with_ancestors();
  }
  void for_each_reference(const Visit& visit) const override;
  void drop_references() override;

  static inline FrameObserver* observer = nullptr;
  FUNARG_DEPRECATED static inline FrameObserver*& watcher = observer;

 protected:
  Table() = default;

  Value* search(Key key) {
    Budget::spend_work();
    if (observer) [[unlikely]]
      report_search();
    return locate(key);
  }
  Value* search_slot(std::size_t slot) {
    if (observer) [[unlikely]]
      report_search();
    return slot < entries_.size() ? &entries_[slot].value : nullptr;
  }
  Value& insert(Key key, Value value) {
    if (observer) [[unlikely]]
      report_write();
    Value& place = entries_.emplace_back(key, std::move(value)).value;
    ++Heap::values_alive;
    return place;
  }
  Value& insert_or_replace(Key key, Value value) {
    Value* place = locate(key);
    if (!place) return insert(key, std::move(value));
    if (observer) [[unlikely]]
      report_write();
    return *place = std::move(value);
  }

 private:
  // A small frame is quicker to scan than to hash.
  static constexpr std::size_t largest_unindexed = 8;

  Value* locate(Key key) {
    if (entries_.size() > largest_unindexed) return locate_by_hash(key);
    for (Entry& entry : entries_) {
      if (entry.key == key) return &entry.value;
    }
    return nullptr;
  }
  Value* locate_by_hash(Key key);
  void track_with_ancestors();
  void report_search() const;
  void report_write() const;

  static inline FrameId made_ = 0;

  FrameId id_ = ++made_;
  SmallVector<Entry, 3> entries_;
  std::unique_ptr<std::unordered_map<std::uint64_t, std::size_t>> slots_;
};

}  // namespace machinery
using FrameWatcher FUNARG_DEPRECATED = FrameObserver;

}  // namespace funarg
