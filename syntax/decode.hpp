// From the bytes of a file, however an editor saved it, to the one form that readers take.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace funarg {

// The bytes are not text. The message continues a sentence that starts with the file's name.
struct NotText : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Gives UTF-8 with "\n" line ends and no byte-order mark. Takes UTF-8, UTF-16 and UTF-32, and reads
// anything else as Windows-1252.
std::string decode(std::string_view bytes);

}  // namespace funarg
