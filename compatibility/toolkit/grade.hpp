#include "toolkit/course/grade.hpp"
