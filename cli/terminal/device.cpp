#include "cli/terminal/device.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

namespace funarg {
namespace {

int keys() {
  static const int descriptor =
      is_terminal(STDIN_FILENO) ? STDIN_FILENO : open("/dev/tty", O_RDONLY | O_CLOEXEC);
  return descriptor;
}

termios mode_before_taking{};

}  // namespace

bool is_terminal(int descriptor) { return isatty(descriptor) != 0; }

ScreenSize screen_size(int descriptor) {
  winsize size{};
  ioctl(descriptor, TIOCGWINSZ, &size);
  return {size.ws_col, size.ws_row};
}

bool has_keys() { return keys() >= 0; }

void take_keys() {
  tcgetattr(keys(), &mode_before_taking);
  termios raw = mode_before_taking;
  raw.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
  raw.c_cc[VMIN] = 1;
  raw.c_cc[VTIME] = 0;
  raw.c_cc[VSUSP] = _POSIX_VDISABLE;
  tcsetattr(keys(), TCSANOW, &raw);
}

void give_keys_back() { tcsetattr(keys(), TCSANOW, &mode_before_taking); }

bool wait_for_key(int milliseconds) {
  pollfd input{keys(), POLLIN, 0};
  return poll(&input, 1, milliseconds) == 1;
}

std::optional<char> read_key_byte() {
  char byte = 0;
  return read(keys(), &byte, 1) == 1 ? std::optional(byte) : std::nullopt;
}

}  // namespace funarg
