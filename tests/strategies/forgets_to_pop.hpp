// Leaves each frame on the stack.
#pragma once

#include "strategies/frame_stack.hpp"

namespace funarg {

struct ForgetsToPop : FrameStack {
  void exit_block() {}
};

}  // namespace funarg
