#include "rewriting/traces/plug.hpp"
