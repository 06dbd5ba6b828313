// Deprecated: the headers below have taken its place.
#pragma once

#include "bytecode/processor.hpp"
#include "runtime/constants.hpp"

namespace funarg {

using FusedProcessor = Processor;

}  // namespace funarg
