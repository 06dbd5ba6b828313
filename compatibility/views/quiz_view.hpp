#include "views/quiz/quiz_view.hpp"
