#include "toolkit/generate/random.hpp"
