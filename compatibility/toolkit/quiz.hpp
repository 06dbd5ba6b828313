#include "toolkit/course/quiz.hpp"
