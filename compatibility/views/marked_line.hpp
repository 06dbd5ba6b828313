#include "views/traces/marked_line.hpp"
