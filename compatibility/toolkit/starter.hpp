#include "toolkit/engines/starter.hpp"
