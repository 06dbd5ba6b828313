#include "toolkit/engines/own_strategies.hpp"
