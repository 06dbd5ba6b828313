#include "rewriting/traces/trace_room.hpp"
