// The way from the command to Node.js, which stands in for the operating system.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace funarg {

// The first word names a service in npm/host/, and the others are its arguments. A word is any
// bytes. This waits for the reply.
std::vector<std::string> ask_host(const std::vector<std::string_view>& request);

// For a service that replies with a word or with none.
inline bool host_says_yes(const std::vector<std::string_view>& request) {
  return !ask_host(request).empty();
}

}  // namespace funarg
