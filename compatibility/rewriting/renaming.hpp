#include "rewriting/traces/renaming.hpp"
