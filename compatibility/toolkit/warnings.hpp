#include "toolkit/load/warnings.hpp"
