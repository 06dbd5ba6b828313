// A program that catches an error may print its message. These are Racket's words for the errors
// that such programs commonly catch. Each gives nothing in another dialect, or where it does not
// know them.
#pragma once

#include <string>
#include <string_view>

#include "runtime/primitive.hpp"

namespace funarg::racket {

std::string contract_violation(std::string_view who, std::string_view expected, const Value& given);
std::string wrong_argument(const Primitive& callee, std::string_view wanted, const Value& given);
std::string out_of_range(std::string_view who, const Value& vector, const Value& index,
                         std::size_t size);
// The `words`, and then the value.
std::string about(std::string_view words, const Value& value);

}  // namespace funarg::racket
