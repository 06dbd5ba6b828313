#include "treewalk/live_values.hpp"
