#include "toolkit/engines/plugin_build.hpp"
