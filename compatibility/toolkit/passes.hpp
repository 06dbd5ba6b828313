#include "toolkit/show/passes.hpp"
