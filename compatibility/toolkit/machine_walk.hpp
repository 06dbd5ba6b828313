#include "toolkit/compare/machine_walk.hpp"
