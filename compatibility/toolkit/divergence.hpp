#include "toolkit/compare/divergence.hpp"
