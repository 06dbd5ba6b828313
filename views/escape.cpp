#include "views/escape.hpp"

#include <array>
#include <initializer_list>
#include <utility>

#include <fmt/format.h>

#include "support/text.hpp"
#include "support/text_edits.hpp"

namespace funarg {
namespace {

std::string latex_letter(char32_t code, std::string_view character) {
  constexpr auto greek = std::to_array<std::string_view>(
      {"alpha", "beta",   "gamma",   "delta", "epsilon", "zeta", "eta",  "theta", "iota",
       "kappa", "lambda", "mu",      "nu",    "xi",      "",     "pi",   "rho",   "varsigma",
       "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",  "omega"});
  if (code >= U'α' && code <= U'ω' && code != U'ο')
    return fmt::format("$\\{}$", greek[code - U'α']);
  if (code == U'…') return "...";
  if (code == U'□') return R"(\fbox{\rule{0pt}{.3ex}\hspace{.3ex}})";
  if (code == U'→') return R"($\rightarrow$)";
  const bool is_western = code >= U'À' && code <= U'ÿ' &&
                          std::u32string_view(U"ÐÞðþ").find(code) == std::u32string_view::npos;
  return is_western ? std::string(character)
                    : fmt::format("[U+{:04X}]", static_cast<std::uint32_t>(code));
}

}  // namespace

std::string html_text(std::string_view text) {
  return replace_all(text, {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}});
}

std::string prose_html(std::string_view prose) {
  std::string html;
  bool is_code = false;
  for (const char byte : html_text(prose)) {
    if (byte == '`') is_code = !is_code;
    html += byte == '`'    ? (is_code ? "<code>" : "</code>")
            : byte == '\n' ? "<br><br>"
                           : std::string(1, byte);
  }
  return html;
}

std::string dot_text(std::string_view text) {
  // Graphviz expands \N and its kin even here, and its XML parser refuses two non-characters.
  return replace_all(html_text(escape_controls(text)),
                     {{"\\", "\\\\"}, {"]", "&#93;"}, {"\uFFFE", "\uFFFD"}, {"\uFFFF", "\uFFFD"}});
}

std::string markdown_text(std::string_view text) {
  constexpr std::string_view active = "\\`*_[]<>&|~$#!";
  std::string escaped;
  for (const char byte : escape_controls(text)) {
    if (active.find(byte) != std::string_view::npos) escaped += '\\';
    escaped += byte;
  }
  return escaped;
}

std::string latex_text(std::string_view text) {
  // These are active in TeX, in babel or in a font's ligatures.
  constexpr std::u32string_view by_number = U"\\{}$&#^_%~\"<>|";
  constexpr std::u32string_view may_ligate = U"-`',!?:;";
  const std::string printable = escape_controls(text);
  std::string escaped;
  for (std::string_view rest = printable; !rest.empty();) {
    const auto [code, bytes] = first_character(rest);
    const std::string_view character = rest.substr(0, bytes);
    rest.remove_prefix(bytes);
    if (code == ' ') {
      escaped += '~';
    } else if (by_number.find(code) != std::u32string_view::npos) {
      escaped += fmt::format("\\symbol{{{}}}", static_cast<std::uint32_t>(code));
    } else if (code < 0x80) {
      escaped.append(character).append(may_ligate.find(code) == std::u32string_view::npos ? ""
                                                                                          : "{}");
    } else {
      escaped += latex_letter(code, character);
    }
  }
  return escaped;
}

}  // namespace funarg
