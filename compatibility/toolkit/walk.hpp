#include "toolkit/compare/walk.hpp"
