#include "runtime/passes/folding.hpp"
