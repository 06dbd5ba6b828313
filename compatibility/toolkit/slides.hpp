#include "toolkit/show/slides.hpp"
