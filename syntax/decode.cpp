#include "syntax/decode.hpp"

#include <algorithm>
#include <array>

#include <boost/locale/utf.hpp>
#include <fmt/format.h>
#include <range/v3/algorithm/count.hpp>

#include "support/text.hpp"

namespace funarg {
namespace {

using namespace std::string_view_literals;

struct Conversion {
  std::string text;  // As far as the bytes made sense.
  bool complete;
};

enum class Order : bool { low_byte_first, high_byte_first };

// From UTF-8, UTF-16 or UTF-32, as the size of a `Unit` says.
template <class Unit, Order order = Order::low_byte_first>
Conversion from_utf(std::string_view bytes) {
  namespace utf = boost::locale::utf;
  std::basic_string<Unit> units(bytes.size() / sizeof(Unit), 0);
  for (std::size_t i = 0; i < units.size() * sizeof(Unit); ++i) {
    const std::size_t place =
        order == Order::low_byte_first ? i % sizeof(Unit) : sizeof(Unit) - 1 - i % sizeof(Unit);
    Unit& unit = units[i / sizeof(Unit)];
    unit = static_cast<Unit>(unit | char32_t{static_cast<unsigned char>(bytes[i])} << 8 * place);
  }
  std::string text;
  for (auto next = units.cbegin(); next != units.cend();) {
    const utf::code_point code = utf::utf_traits<Unit>::decode(next, units.cend());
    if (code == utf::illegal || code == utf::incomplete) return {std::move(text), false};
    append_character(text, code);
  }
  return {std::move(text), bytes.size() % sizeof(Unit) == 0};
}

// It is the start of Unicode but for 32 codes, five of which mean nothing.
Conversion from_windows_1252(std::string_view bytes) {
  constexpr char32_t first_special = 0x80;
  constexpr std::u32string_view specials = U"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
  std::string text;
  for (const char byte : bytes) {
    const char32_t code = static_cast<unsigned char>(byte);
    const bool is_special = code >= first_special && code < first_special + specials.size();
    if (is_special && specials[code - first_special] == '?') return {std::move(text), false};
    append_character(text, is_special ? specials[code - first_special] : code);
  }
  return {std::move(text), true};
}

struct Encoding {
  std::string_view name;
  std::string_view mark;
  Conversion (*convert)(std::string_view bytes);
};

constexpr Encoding utf16_low{"UTF-16LE", "\xFF\xFE", from_utf<char16_t>};
constexpr Encoding utf16_high{"UTF-16BE", "\xFE\xFF", from_utf<char16_t, Order::high_byte_first>};
constexpr std::array marked_encodings{
    Encoding{"UTF-32LE", "\xFF\xFE\0\0"sv, from_utf<char32_t>},
    Encoding{"UTF-32BE", "\0\0\xFE\xFF"sv, from_utf<char32_t, Order::high_byte_first>}, utf16_low,
    utf16_high, Encoding{"UTF-8", "\xEF\xBB\xBF", from_utf<char8_t>}};

std::string whole(Conversion conversion, std::string_view encoding) {
  if (conversion.complete) return std::move(conversion.text);
  throw NotText(fmt::format(
      "is a binary file, or in another encoding: line {} is not valid {}; save it as UTF-8",
      ranges::count(conversion.text, '\n') + 1, encoding));
}

// Most characters of a program are ASCII, so UTF-16 shows as a zero in every other byte.
const Encoding* unmarked_utf16(std::string_view bytes) {
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < bytes.size(); ++i) zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
  if (bytes.size() % 2 != 0 || std::max(zeros[0], zeros[1]) * 4 <= bytes.size()) return nullptr;
  return zeros[1] > zeros[0] ? &utf16_low : &utf16_high;
}

std::string to_utf8(std::string_view bytes) {
  for (const auto& [name, mark, convert] : marked_encodings) {
    if (bytes.starts_with(mark)) return whole(convert(bytes.substr(mark.size())), name);
  }
  if (const Encoding* encoding = unmarked_utf16(bytes))
    return whole(encoding->convert(bytes), encoding->name);
  if (Conversion utf8 = from_utf<char8_t>(bytes); utf8.complete) return std::move(utf8.text);
  return whole(from_windows_1252(bytes), "UTF-8 or Windows-1252");
}

}  // namespace

std::string decode(std::string_view bytes) {
  std::string saved = to_utf8(bytes);
  if (saved.ends_with('\x1A')) saved.pop_back();  // The end-of-file mark of DOS.
  std::string text;
  text.reserve(saved.size());
  for (std::size_t i = 0; i < saved.size(); ++i) {
    if (saved[i] == '\0') throw NotText("is a binary file, not program text");
    if (saved[i] != '\r') {
      text += saved[i];
    } else if (saved[i + 1] != '\n') {
      text += '\n';
    }
  }
  return text;
}

}  // namespace funarg
