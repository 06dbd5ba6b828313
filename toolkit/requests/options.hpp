// The options of a request. The command line, the prompt, the service and the notebook's magics all
// take them from this one table.
#pragma once

#include <span>
#include <variant>

#include "toolkit/requests/request.hpp"

namespace funarg {

struct RequestOption {
  using Place =
      std::variant<bool*, std::optional<std::size_t>*, std::vector<std::string>*, std::string*>;

  std::string_view field;  // In a message to the service.
  const char* flags;       // On a command line, with commas between.
  const char* value;       // What --help calls that.
  const char* help;        // A command may have its own.
  Place (*place_in)(Request& request);
};

std::span<const RequestOption> request_options();
const RequestOption& request_option(std::string_view field);

}  // namespace funarg
