#include "runtime/records/trace.hpp"
