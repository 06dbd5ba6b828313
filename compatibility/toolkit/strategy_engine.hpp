#include "toolkit/engines/strategy_engine.hpp"
