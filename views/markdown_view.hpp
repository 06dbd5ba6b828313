// A lesson's Markdown, laid out for a terminal.
#pragma once

#include <string>
#include <string_view>

#include "views/terminal.hpp"

namespace funarg {

// A picture becomes the command that draws it.
std::string markdown_for_terminal(std::string_view markdown, const Terminal& terminal);

}  // namespace funarg
