#include "toolkit/show/side_by_side.hpp"
