#include "views/trees/ast_diagram.hpp"
