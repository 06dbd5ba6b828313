#include "toolkit/course/distinguish.hpp"
