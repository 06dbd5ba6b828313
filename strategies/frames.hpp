// How a strategy names its frames for a diagram. Parents, functions and values are followed from
// there. The frame that it names last is the current one.
#pragma once

#include <vector>

#include "strategies/frame.hpp"

namespace funarg {

class Frames {
 public:
  struct Named {
    const Frame* frame;
    bool on_stack;
    FrameId uplink;
  };

  // A frame that is in use, and lives on the heap. Null is passed over.
  void add(const FrameRef& frame) {
    if (frame) named_.push_back({frame.get(), false, no_frame});
  }

  // The next frame of a stack, from the bottom up, with the frame that it links to.
  void push(const FrameRef& frame, FrameId uplink = no_frame) {
    if (frame) named_.push_back({frame.get(), true, uplink});
  }

  [[nodiscard]] const std::vector<Named>& named() const { return named_; }

 private:
  std::vector<Named> named_;
};

}  // namespace funarg
