// Random programs in the Scheme dialect, for comparing it with a real Scheme. They keep to what
// R7RS and SRFI 1 define, print what they find, and nearly all end.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

namespace funarg {

std::string generate_scheme_program(std::uint64_t seed, std::size_t statements);
// With macros, continuations, exceptions, parameters and multiple values too.
std::string generate_control_program(std::uint64_t seed, std::size_t statements);

}  // namespace funarg
