// What the system tells of a terminal, and its keys one by one.
#pragma once

#include <cstddef>
#include <optional>

namespace funarg {

bool is_terminal(int descriptor);

struct ScreenSize {
  std::size_t columns;  // Zero where it is not known.
  std::size_t rows;
};
ScreenSize screen_size(int descriptor);

// They come from the terminal even if standard input is where the program came from.
bool has_keys();

// Between these two, a key is not echoed, and can be read as soon as it is pressed.
void take_keys();
void give_keys_back();

// Whether `read_key_byte` would now return at once.
bool wait_for_key(int milliseconds);
// Nothing once there can be no more.
std::optional<char> read_key_byte();

}  // namespace funarg
