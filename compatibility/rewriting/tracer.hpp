#include "rewriting/traces/tracer.hpp"
