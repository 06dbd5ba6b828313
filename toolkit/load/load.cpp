#include "toolkit/load/load.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>

#include <fmt/format.h>
#include <range/v3/algorithm/any_of.hpp>
#include <range/v3/algorithm/equal.hpp>

#include "runtime/builtins/vocabulary.hpp"
#include "support/advice.hpp"
#include "support/usage_error.hpp"
#include "syntax/decode.hpp"
#include "syntax/scheme/header.hpp"
#include "toolkit/load/hints.hpp"

namespace funarg {

bool has_ending(std::string_view name, std::string_view ending) {
  name.remove_prefix(name.size() - std::min(name.size(), ending.size()));
  return ranges::equal(name, ending, {}, [](unsigned char c) { return std::tolower(c); });
}

bool is_cpp_file(std::string_view name) {
  constexpr std::array endings{".hpp", ".h",   ".hh",  ".hxx", ".h++",
                               ".ipp", ".inc", ".cpp", ".cc",  ".cxx"};
  return ranges::any_of(endings, [&](const char* ending) { return has_ending(name, ending); });
}

bool is_program_file(std::string_view name) {
  constexpr std::array endings{".lisp",  ".scm", ".ss",  ".rkt", ".sld",
                               ".infix", ".lox", ".ari", ".lam", ".ipynb"};
  return ranges::any_of(endings, [&](const char* ending) { return has_ending(name, ending); });
}

constexpr std::array notations{Notation::lisp, Notation::scheme, Notation::infix, Notation::lambda,
                               Notation::ari};

std::string_view spelling(Notation notation) {
  constexpr std::array names{"lisp", "infix", "ari", "scheme", "lambda"};
  return names.at(static_cast<std::size_t>(notation));
}

std::vector<std::string> notation_names() {
  std::vector<std::string> names;
  names.reserve(notations.size());
  for (const Notation notation : notations) names.emplace_back(spelling(notation));
  return names;
}

Notation notation_named(const std::string& name) {
  for (const Notation notation : notations) {
    if (spelling(notation) == name) return notation;
  }
  throw unknown_choice("syntax", name, notation_names());
}

Notation notation_of(std::string_view file, std::string_view text) {
  const auto ends_in = [&](std::initializer_list<const char*> endings) {
    return ranges::any_of(endings, [&](const char* ending) { return has_ending(file, ending); });
  };
  if (ends_in({".infix", ".lox"})) return Notation::infix;
  if (ends_in({".lam"})) return Notation::lambda;
  if (ends_in({".ari"})) return Notation::ari;
  if (ends_in({".lisp"})) return Notation::lisp;
  return ends_in({".scm", ".ss", ".rkt", ".sld"}) || scheme::announces_itself(text)
             ? Notation::scheme
             : Notation::lisp;
}

Source make_source(std::string name, std::string_view bytes, const Limits& limits,
                   std::optional<Notation> notation) {
  if (bytes.size() > limits.max_file_size) {
    throw Error(ErrorKind::limit,
                fmt::format("{} is larger than {}", name, count_of(limits.max_file_size, "byte")) +
                    advice("; --max-file-size raises the limit"));
  }
  try {
    std::string text = decode(bytes);
    const bool is_lox = !notation && has_ending(name, ".lox");
    if (!notation) notation = notation_of(name, text);
    Source source(std::move(name), std::move(text), *notation);
    if (is_lox) source.set_dialect({.is_lox = true});
    return source;
  } catch (const NotText& problem) {
    throw UsageError(fmt::format("{} {}", name, problem.what()));
  }
}

Program load_program(const Source& source, const Limits& limits, bool shows_each) {
  if (source.notation() == Notation::ari) {
    throw UsageError("that is a rule file, not a program",
                     advice("`rewrite`, `check` and `draw graph` take rules"));
  }
  // A tree is many times the size of its text, and a small limit for the run should not bar it.
  constexpr std::size_t bytes_per_character = 256;
  const Budget budget({.max_memory = std::max({limits.max_memory, Limits{}.max_memory,
                                               bytes_per_character * source.text().size()})});
  try {
    return read_program(source, standard_vocabulary(), limits.max_nesting, shows_each);
  } catch (Error& error) {
    if (!error.span) error.span = Span{};
    add_hint(error, source, {});
    throw;
  }
}

}  // namespace funarg
