// fmt comes with no archive, and loading its shared library would slow every start. So the
// functions of it that the command calls are compiled here, and kept by taking their addresses. If
// a version of fmt needs others, the linker takes the shared library after all.
#define FMT_HEADER_ONLY
#include <fmt/format.h>

[[gnu::used]] std::string (*const funarg_vformat)(fmt::string_view,
                                                  fmt::format_args) = fmt::vformat;

#if FMT_VERSION / 10000 == 9
[[gnu::used]] bool (*const funarg_is_printable)(std::uint32_t) = fmt::detail::is_printable;
[[gnu::used]] const auto funarg_decimal_point = fmt::detail::decimal_point_impl<char>;
[[gnu::used]] const auto funarg_thousands_sep = fmt::detail::thousands_sep_impl<char>;
#endif
