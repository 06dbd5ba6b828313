#include "toolkit/show/pairs_report.hpp"
