#include "toolkit/compare/lazy_difference.hpp"
