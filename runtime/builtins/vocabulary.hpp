// What a program finds predefined: the builtins and the library.
#pragma once

#include <string>
#include <vector>

#include "syntax/program.hpp"

namespace funarg {

// NOLINTBEGIN(readability-redundant-declaration): runtime/constants.hpp has to repeat them.
const Vocabulary& standard_vocabulary();

// The names of the builtins and of the library functions, in the current dialect, sorted.
const std::vector<std::string>& predefined_names();
// NOLINTEND(readability-redundant-declaration)

}  // namespace funarg
