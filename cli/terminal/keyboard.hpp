// Takes over the terminal, to read single keys and draw whole screens.
#pragma once

#include <optional>
#include <string>

namespace funarg {

// Whether the output goes to a terminal whose keys can be read.
bool has_terminal();

// Waits for it, or throws `Interrupted`. Nothing once there can be no more.
std::optional<char> next_key_byte();

// The terminal is as it was once this is gone, and also after Ctrl-C.
class Keyboard {
 public:
  Keyboard();
  Keyboard(const Keyboard&) = delete;
  Keyboard& operator=(const Keyboard&) = delete;
  ~Keyboard();

  // A character, or a name: "left", "right", "up", "down", "home", "end", "backspace", "escape",
  // or "closed" once there can be no more keys.
  std::string next_key();
};

}  // namespace funarg
