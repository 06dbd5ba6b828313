#include "views/frames/lettering.hpp"

#include <array>

#include <range/v3/algorithm/all_of.hpp>

#include "support/text.hpp"

namespace funarg::diagram {
namespace {

// In hundredths of the font's size.
int width_of_letter(std::string_view letter, const Words& words) {
  const auto is_among = [&](std::string_view letters) {
    return letters.find(letter) != std::string_view::npos;
  };
  // Symbols come from whichever font has them.
  if (letter.size() > 2) return 100;
  if (words.is_code) return 60;
  if (is_among(" ijlftI.,:;!'|/")) return words.is_bold ? 33 : 28;
  if (is_among("r()-[]")) return words.is_bold ? 39 : 34;
  if (is_among("mwMW%@")) return 92;
  if (letter[0] >= 'A' && letter[0] <= 'Z') return 73;
  return words.is_bold ? 61 : 57;
}

int width_of_plain(char letter, const Words& words) {
  constexpr std::size_t letters = 128;
  static const auto widths = [] {
    std::array<int, 3 * letters> all{};
    for (std::size_t i = 0; i < all.size(); ++i)
      all[i] =
          width_of_letter(std::string(1, static_cast<char>(i % letters)),
                          {.text = "", .is_bold = i / letters == 1, .is_code = i / letters == 2});
    return all;
  }();
  return widths[(words.is_code   ? 2
                 : words.is_bold ? 1
                                 : 0) *
                    letters +
                static_cast<unsigned char>(letter)];
}

}  // namespace

int width_of(const Phrase& phrase) {
  int hundredths = 0;
  for (const Words& words : phrase) {
    // A run has hundreds of thousands of cells, nearly all in plain letters.
    if (ranges::all_of(words.text, [](char letter) { return letter >= ' ' && letter <= '~'; })) {
      for (const char letter : words.text) hundredths += width_of_plain(letter, words);
      continue;
    }
    const std::string shown = escape_controls(words.text);
    for (std::string_view rest = shown; !rest.empty();) {
      const std::size_t bytes = first_character(rest).bytes;
      hundredths += width_of_letter(rest.substr(0, bytes), words);
      rest.remove_prefix(bytes);
    }
  }
  return (hundredths * font_size + 99) / 100;
}

std::vector<Phrase> paragraph(std::string_view text, std::size_t width, std::string_view colour) {
  std::vector<Phrase> lines;
  bool in_code = false;
  bool in_string = false;  // One of the program's, whose backticks are its own.
  for (const std::string& line : wrap(text, width)) {
    Phrase& phrase = lines.emplace_back(Phrase{{"", colour, in_code}});
    for (const char byte : line) {
      if (byte == '"' && !phrase.back().text.ends_with('\\')) in_string = !in_string;
      if (byte == '`' && !in_string) {
        phrase.push_back({"", colour, in_code = !in_code});
      } else {
        phrase.back().text += byte;
      }
    }
    std::erase_if(phrase, [](const Words& words) { return words.text.empty(); });
  }
  return lines;
}

}  // namespace funarg::diagram
