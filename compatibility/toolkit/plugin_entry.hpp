#include "toolkit/engines/plugin_entry.hpp"
