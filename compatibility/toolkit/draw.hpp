#include "toolkit/show/draw.hpp"
