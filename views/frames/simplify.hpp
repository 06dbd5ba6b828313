// Draws a call and the block that is its body as one frame, leaves out the frames that are empty,
// and numbers the rest.
#pragma once

#include <map>
#include <span>
#include <vector>

#include "views/frames/panel.hpp"

namespace funarg::diagram {

class DrawnFrames {
 public:
  // A frame with a box of its own, and the body that shares it.
  struct Group {
    const Snapshot::Frame* frame;
    const Snapshot::Frame* body = nullptr;
  };

  DrawnFrames(const Snapshot& snapshot, bool merges);

  [[nodiscard]] const std::vector<Group>& groups() const { return groups_; }
  // The frame whose box stands for this one. Null if none does.
  [[nodiscard]] const Snapshot::Frame* drawn_for(FrameNumber number) const;

 private:
  std::vector<Group> groups_;
  std::map<FrameNumber, const Snapshot::Frame*> drawn_for_;
};

// What leads to a frame that is left out then leads to the next that a lookup would search.
void simplify(std::span<Panel> steps);

// By the numbers that the frames have in the run, those that they have in its pictures.
using FrameNumbers = std::map<FrameNumber, FrameNumber>;
// A frame that is seen for the first time gets the next number.
void renumber(Panel& step, FrameNumbers& numbers);

}  // namespace funarg::diagram
