#include "support/process.hpp"

#include <cstdlib>

namespace funarg {

std::optional<std::string> setting(const char* name) {
  const char* value = std::getenv(name);
  return value && *value != '\0' ? std::optional<std::string>(value) : std::nullopt;
}

}  // namespace funarg
