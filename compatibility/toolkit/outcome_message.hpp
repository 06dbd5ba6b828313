#include "toolkit/engines/packing.hpp"
