#include "toolkit/engines/strategy_class.hpp"
