// A program's macros at work, a step at a time.
#pragma once

#include <cstddef>
#include <string>

#include "syntax/macro_use.hpp"
#include "syntax/source.hpp"

namespace funarg {

// Each statement that uses a macro, and then the whole of it after each step.
std::string expansion_text(const Expansion& expansion, const Source& source, std::size_t width,
                           bool elides);

}  // namespace funarg
