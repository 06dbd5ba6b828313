#include "syntax/printing/layout.hpp"
