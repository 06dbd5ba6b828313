// Takes the caller's frame for a call's parent.
#pragma once

#include "strategies/parent_frames.hpp"

namespace funarg {

struct CapturesTheCaller : ParentFrames {
  static constexpr bool tail_calls = false;
  using ParentFrames::enter_block;
  void enter_block(const Capture& /*made_in*/) { enter_block(); }
};

}  // namespace funarg
