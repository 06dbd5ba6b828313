#include "runtime/passes/pattern_demands.hpp"
