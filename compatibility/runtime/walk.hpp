#include "runtime/records/walk.hpp"
