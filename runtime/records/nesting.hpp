// Where a step stands among the calls, for stepping over a call and for leaving steps out.
#pragma once

#include <cstddef>
#include <cstdint>

namespace funarg {

struct Nesting {
  enum class Turn : std::uint8_t { none, call, return_ };

  std::size_t calls = 0;  // In progress around it. The one that it begins or ends does not count.
  Turn turn = Turn::none;
  bool is_in_library = false;  // It is a library function's own business.
  bool is_made_up = false;     // It is that of a derived form, and about nothing that was typed.
};

}  // namespace funarg
