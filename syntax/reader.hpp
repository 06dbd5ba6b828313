// The reader: from text to S-expressions.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "support/error.hpp"
#include "syntax/datum.hpp"
#include "syntax/source.hpp"

namespace funarg {

// Reads `source` from the byte at `start`, or throws the first error. Spans start counting at
// `origin`.
std::vector<Datum> read_data(const Source& source, std::size_t max_nesting,
                             std::uint32_t origin = 0, std::uint32_t start = 0);

// The same for our Lisp, but one at a time, so that those of a large file need not all be kept.
void for_each_datum(const Source& source, std::size_t max_nesting, const DatumVisitor& visit);

// Makes (a . (b c)) into (a b c).
void join_tail(Datum& list);

Error nested_too_deeply(std::string_view what, std::size_t max_nesting, Span span);

}  // namespace funarg
