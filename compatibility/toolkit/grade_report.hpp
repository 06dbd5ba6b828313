#include "toolkit/course/grade_report.hpp"
