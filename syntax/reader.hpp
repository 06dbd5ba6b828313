// The reader: from text to S-expressions.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "syntax/datum.hpp"
#include "syntax/source.hpp"

namespace funarg {

// Reads all of `source`, or throws the first error. Spans start counting at `origin`.
std::vector<Datum> read_data(const Source& source, std::size_t max_nesting,
                             std::uint32_t origin = 0);

}  // namespace funarg
