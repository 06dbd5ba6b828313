// What the text views need to know of where their text goes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace funarg {

// Good is blue rather than green, which many people cannot tell from red. No view relies
// on a tone alone.
enum class Tone : std::uint8_t { plain, strong, faint, good, bad, attention };

struct Terminal {
  bool colour = false;
  std::size_t width = 100;
  std::size_t height = 24;

  [[nodiscard]] std::string paint(Tone tone, std::string_view text) const;
  // `text` in lines that fit, each after `indent` spaces and ended by a line end.
  [[nodiscard]] std::string paragraph(std::string_view text, std::size_t indent) const;
  // The width that is left after `taken` columns, but never too little to write in.
  [[nodiscard]] std::size_t width_after(std::size_t taken) const;
};

}  // namespace funarg
