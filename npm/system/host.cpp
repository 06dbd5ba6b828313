#include "npm/system/host.hpp"

#include <cstddef>

#include "support/interrupt.hpp"

extern "C" {
std::size_t funarg_ask(const char* const* words, const std::size_t* sizes, std::size_t count);
std::size_t funarg_size_in_reply(std::size_t index);
void funarg_copy_from_reply(std::size_t index, char* place);
}

namespace funarg {

std::vector<std::string> ask_host(const std::vector<std::string_view>& request) {
  std::vector<const char*> words;
  std::vector<std::size_t> sizes;
  for (const std::string_view word : request) {
    words.push_back(word.data());
    sizes.push_back(word.size());
  }
  std::vector<std::string> reply(funarg_ask(words.data(), sizes.data(), words.size()));
  for (std::size_t i = 0; i < reply.size(); ++i) {
    reply[i].resize(funarg_size_in_reply(i));
    funarg_copy_from_reply(i, reply[i].data());
  }
  checks_until_look = 1;  // The wait may have been long.
  return reply;
}

}  // namespace funarg
