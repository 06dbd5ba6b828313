#include "toolkit/load/hints.hpp"
