// Files of the source tree that are built into the program, so that it works from any folder.
// `funarg_embed` in CMakeLists.txt defines a function that gives them.
#pragma once

#include <map>
#include <string_view>

namespace funarg {

// The text of each, by its path from the root.
using EmbeddedFiles = std::map<std::string_view, std::string_view>;

}  // namespace funarg
