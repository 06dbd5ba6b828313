#include "rewriting/graphs/every_order.hpp"
