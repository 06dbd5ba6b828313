#include "views/traces/trace_export.hpp"
