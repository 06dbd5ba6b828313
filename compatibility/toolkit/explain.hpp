#include "toolkit/compare/explain.hpp"
