#include "toolkit/show/timeline.hpp"
