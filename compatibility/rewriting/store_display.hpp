#include "rewriting/traces/store_display.hpp"
