#include "toolkit/generate/shrinker.hpp"
