// What has to be known of a whole run before any of its objects can be drawn, such as the label of
// each: λ3, V2.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <set>
#include <span>
#include <string>

#include "views/frames/panel.hpp"

namespace funarg::diagram {

using Identity = std::size_t;

Identity identity_of(const Snapshot& snapshot, Snapshot::Pointer pointer);
// Zero if it holds no object.
Identity identity_of(const Snapshot& snapshot, const Snapshot::Slot& slot);

// The slots that are written in words: in frames, calls and captions, and not inside objects.
void for_each_mention(const Snapshot& snapshot,
                      const std::function<void(const Snapshot::Slot&)>& visit);

class Labels {
 public:
  Labels(std::span<const Panel> panels, const DiagramOptions& options);

  // Empty for a pair that only other pairs ever point at.
  [[nodiscard]] std::string label(Identity object) const;
  // A function goes by its name, an object that is drawn by its label, and all else by its text.
  [[nodiscard]] std::string mention(const Snapshot& snapshot, const Snapshot::Slot& slot) const;
  // "fib(3)"
  [[nodiscard]] std::string title(const Snapshot& snapshot, const Snapshot::Call& call) const;
  // A vector that would be too wide as a row.
  [[nodiscard]] bool is_upright(Identity vector) const { return upright_.contains(vector); }
  // Of a function: something refers to it besides its definition in the frame that it carries.
  [[nodiscard]] bool is_shared(Identity function) const { return shared_.contains(function); }

  // Pairs are no longer chained by their labels, so each stands alone here. See structures.cpp.
  struct PlaceInChain {
    Identity first;
    std::size_t index;
  };
  FUNARG_DEPRECATED [[nodiscard]] static PlaceInChain place_of(Identity pair) { return {pair, 0}; }
  FUNARG_DEPRECATED [[nodiscard]] static bool stands_before(Identity /*pair*/, Identity /*rest*/) {
    return false;
  }

 private:
  void measure(const Snapshot& snapshot);
  void find_shared(const Snapshot& snapshot);
  void name_objects(const Snapshot& snapshot);
  void name(Identity object, const char* letter);

  std::map<Identity, std::string> labels_;
  std::map<std::string, std::size_t> counts_;  // By the letter.
  std::set<Identity> upright_;
  std::set<Identity> shared_;
};

// Where each pair of a list leads: to the next, and the last to its tail. Null after a gap.
std::optional<Snapshot::Slot> rest_of(const Snapshot& snapshot, Snapshot::Pointer pair);

}  // namespace funarg::diagram
