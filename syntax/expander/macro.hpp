// A macro of `syntax-rules`: patterns, each with a template. This only matches and fills in. What
// makes that hygienic is the alias that each of a template's own names gets; see meanings.hpp.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "syntax/datum.hpp"

namespace funarg::expansion {

class Macro {
 public:
  struct Rule {
    Datum pattern;
    Datum skeleton;  // The template, which is a word of C++.
  };
  // What only the expander knows.
  struct Hooks {
    std::function<bool(const Datum& given, const Datum& literal)> is_literal;
    // Gets each list and atom of the template itself, once it has been copied.
    std::function<void(Datum& piece)> introduce;
    std::function<void()> count_datum;
  };
  struct Result {
    Datum datum;
    std::size_t rule;
  };

  // Throws where a rule is ill-formed.
  Macro(std::vector<Rule> rules, std::vector<Datum> literals, std::string ellipsis, int depth);

  // By the first rule that fits the `use`, if one does.
  [[nodiscard]] std::optional<Result> transcribe(const Datum& use, const Hooks& hooks) const;

  [[nodiscard]] bool is_ellipsis(const Datum& datum) const;
  [[nodiscard]] bool is_literal(const Datum& datum) const;

  const std::vector<Rule> rules;
  const int depth;  // How many scopes its templates can see into; see `Meanings::find`.

 private:
  std::vector<Datum> literals_;
  std::string ellipsis_;
};

// Racket's `#:when`, which is no name and stands only for itself.
inline bool is_keyword_argument(const Datum& datum) {
  return datum.is_name() && datum.text.starts_with("#:");
}

}  // namespace funarg::expansion
