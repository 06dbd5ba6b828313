#include "syntax/keywords.hpp"

#include <array>

#include <fmt/format.h>
#include <range/v3/algorithm/find.hpp>
#include <range/v3/algorithm/find_if.hpp>

#include "syntax/expander/expander.hpp"

namespace funarg {
namespace {

struct Lacking {
  std::string_view words;  // Each has a space on both sides.
  const char* instead;
};

constexpr auto lacking_forms = std::to_array<Lacking>({
    {" define-syntax define-syntax-rule define-macro let-syntax letrec-syntax syntax-rules"
     " syntax-case ",
     "there are no macros; write a function"},
    {" call/cc call-with-current-continuation let/cc call/ec dynamic-wind ",
     "`return` and `break` leave early"},
    {" quasiquote unquote unquote-splicing ", "build the list with `list` or `cons`"},
    {" case case-lambda ", "use `match` or `cond`"},
    {" do ", "use `while`, `for` or a named `let`"},
    {" letrec* ", "use `letrec`"},
    {" delay force cons-stream ", "wrap the expression in (fun () …), and call that"},
    {" values call-with-values let-values let*-values define-values receive ", "return a list"},
    {" struct define-struct define-record-type ", "use a list or a vector"},
    {" set-car! set-cdr! ", "pairs are immutable; use a vector"},
    {" parameterize fluid-let guard with-handlers require provide import module eval apply ", ""},
});

const Lacking* find_lacking(std::string_view word) {
  const std::string spaced = fmt::format(" {} ", word);
  return ranges::find_if(lacking_forms, [&](const Lacking& group) {
    return group.words.find(spaced) != std::string_view::npos;
  });
}

}  // namespace

std::span<const Keyword> keywords() {
  static const std::vector<Keyword> all = [] {
    std::vector<Keyword> rows;
    for (const auto& form : expansion::forms_of_our_lisp()) rows.push_back({form.word, form.shape});
    return rows;
  }();
  return all;
}

const Keyword* find_keyword(std::string_view word) {
  const std::span<const Keyword> all = keywords();
  const auto found = ranges::find(all, word, &Keyword::word);
  return found == all.end() ? nullptr : &*found;
}

bool is_constant_word(std::string_view word) {
  return word == "true" || word == "false" || word == "nil";
}

bool is_lacking_form(std::string_view word) { return find_lacking(word) != lacking_forms.end(); }

Error lacking_form(std::string_view word, Span span) {
  return {ErrorKind::unsupported, fmt::format("Scheme's `{}` is not part of this language", word),
          span, find_lacking(word)->instead};
}

}  // namespace funarg
