#include "views/trees/graph_diagram.hpp"
