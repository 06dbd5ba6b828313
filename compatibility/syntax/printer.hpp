#include "syntax/printing/printer.hpp"
