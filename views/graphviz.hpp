// Turns DOT into pictures, by running Graphviz.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace funarg {

// "dot", "svg", "png" or "pdf", by the ending of `path`. Any other is a `UsageError`.
std::string picture_format(const std::filesystem::path& path);

// Several graphs in `dot` give their pictures one after the other.
std::string render(std::string_view dot, const std::string& format);

}  // namespace funarg
