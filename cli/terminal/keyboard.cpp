#include "cli/terminal/keyboard.hpp"

#include <map>

#include "cli/terminal/device.hpp"
#include "cli/terminal/signals.hpp"
#include "support/interrupt.hpp"

namespace funarg {
namespace {

void restore_terminal() {
  write_out("\x1B[?7h\x1B[?25h\x1B[?1049l");
  give_keys_back();
}

// The rest of an escape sequence follows at once.
std::optional<char> byte_that_follows() {
  constexpr int milliseconds = 50;
  return wait_for_key(milliseconds) ? read_key_byte() : std::nullopt;
}

}  // namespace

bool has_terminal() { return output_goes_to_terminal() && has_keys(); }

std::optional<char> next_key_byte() {
  constexpr int milliseconds_between_looks = 30;
  do {
    check_interrupt();
  } while (!wait_for_key(milliseconds_between_looks));
  return read_key_byte();
}

Keyboard::Keyboard() {
  take_keys();
  on_interrupt(restore_terminal);
  write_out("\x1B[?1049h\x1B[?25l\x1B[?7l");  // The other screen, no cursor, no wrapping.
}

Keyboard::~Keyboard() {
  on_interrupt({});
  restore_terminal();
}

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): only while the keys are taken.
std::string Keyboard::next_key() {
  flush_out();
  const std::optional<char> first = next_key_byte();
  if (!first || *first == '\4') return "closed";
  if (*first == '\x7F') return "backspace";
  if (*first != '\x1B') return {*first == '\r' ? '\n' : *first};

  // An escape sequence ends in a letter or a tilde.
  if (!byte_that_follows()) return "escape";
  std::string sequence;
  while (const std::optional<char> byte = byte_that_follows()) {
    sequence += *byte;
    if (*byte >= '@') break;
  }
  static const std::map<std::string, std::string> names{
      {"A", "up"},  {"B", "down"},  {"C", "right"}, {"D", "left"},  {"H", "home"},
      {"F", "end"}, {"1~", "home"}, {"4~", "end"},  {"5~", "left"}, {"6~", "right"},
  };
  const auto name = names.find(sequence);
  return name == names.end() ? "" : name->second;
}

}  // namespace funarg
