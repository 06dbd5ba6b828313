#include "views/trees/match_diagram.hpp"
