#include "toolkit/engines/plugin.hpp"
