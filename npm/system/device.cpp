#include "cli/terminal/device.hpp"

#include "npm/system/host.hpp"

namespace funarg {

bool is_terminal(int descriptor) {
  return host_says_yes({"isTerminal", std::to_string(descriptor)});
}

ScreenSize screen_size(int descriptor) {
  const std::vector<std::string> size = ask_host({"screenSize", std::to_string(descriptor)});
  return {std::stoul(size.at(0)), std::stoul(size.at(1))};
}

bool has_keys() { return host_says_yes({"hasKeys"}); }

void take_keys() { ask_host({"takeKeys"}); }

void give_keys_back() { ask_host({"giveKeysBack"}); }

bool wait_for_key(int milliseconds) {
  return host_says_yes({"waitForKey", std::to_string(milliseconds)});
}

std::optional<char> read_key_byte() {
  const std::string byte = ask_host({"readKeyByte"}).at(0);
  return byte.empty() ? std::nullopt : std::optional(byte[0]);
}

}  // namespace funarg
