#include "runtime/builtins/library.hpp"
