#include "toolkit/compare/compare.hpp"
