#include "syntax/infix/scanner.hpp"
