#include "views/traces/trace_view.hpp"
