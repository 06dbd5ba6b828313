#include "runtime/passes/decision_tree.hpp"
