#include "toolkit/engines/engine.hpp"
