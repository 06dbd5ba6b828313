#include "syntax/infix/reader.hpp"
