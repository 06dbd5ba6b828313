#include "runtime/passes/decision_outline.hpp"
