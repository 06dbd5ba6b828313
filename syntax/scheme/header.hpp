// The line with which a Racket file names its language: `#lang …`, the `#reader…` of DrRacket, or
// the start of a `module` form.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "syntax/source.hpp"

namespace funarg::scheme {

struct Header {
  Dialect dialect;
  std::uint32_t end;  // Where the program starts.
  bool folds_case = false;
};

// Of the text from `start` on. Throws an `Error` for a language that we lack.
std::optional<Header> read_header(const Source& source, std::uint32_t start = 0);

// The source's own, as its header refines it.
Dialect dialect_of(const Source& source, std::uint32_t start = 0);

// Its first code is `#lang`, `#reader` or `(import`.
bool announces_itself(std::string_view text);

}  // namespace funarg::scheme
