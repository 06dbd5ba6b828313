#include "syntax/infix/bodies.hpp"
