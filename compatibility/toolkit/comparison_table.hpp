#include "toolkit/compare/comparison_table.hpp"
