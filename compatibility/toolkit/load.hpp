#include "toolkit/load/load.hpp"
