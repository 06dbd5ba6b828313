// The service's answers that need no session and run no program of the user's.
#pragma once

#include <string>

#include "support/deprecated.hpp"
#include "toolkit/service/json_parts.hpp"

namespace funarg::json {

// The text of a file or of a paste, and its notation.
Json identification(const Json& message);
// The strategies in Lisp to start from.
Json list_of_twins();
// The same answers lead to the same questions, so a message holds the whole quiz so far.
Json quiz_so_far(const Json& message);

FUNARG_DEPRECATED inline std::string identify(const Json& message) {
  return line_of(identification(message));
}
FUNARG_DEPRECATED inline std::string twins() { return line_of(list_of_twins()); }
FUNARG_DEPRECATED inline std::string next_question(const Json& message) {
  return line_of(quiz_so_far(message));
}

}  // namespace funarg::json
