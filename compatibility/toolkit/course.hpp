#include "toolkit/course/course.hpp"
