#include "toolkit/load/hints.hpp"

#include <cctype>

#include <fmt/format.h>
#include <range/v3/algorithm/equal.hpp>
#include <range/v3/algorithm/find.hpp>
#include <range/v3/range/conversion.hpp>
#include <range/v3/view/filter.hpp>
#include <range/v3/view/transform.hpp>

#include "runtime/builtins/vocabulary.hpp"
#include "support/advice.hpp"
#include "support/stack.hpp"
#include "support/text.hpp"
#include "syntax/children.hpp"
#include "syntax/infix/reader.hpp"
#include "syntax/keywords.hpp"
#include "syntax/printing/printer.hpp"
#include "syntax/scheme/toplevel.hpp"

namespace funarg {
namespace {

constexpr std::size_t longest_quote = 30;

const Node* node_at(const Node& term, Span span) {
  check_stack();
  for (std::size_t i = 0; const Term* part = child(term.form(), i); ++i) {
    const Node* found = (*part)->span().contains(span) ? node_at(**part, span) : nullptr;
    if (found) return found;
  }
  return term.span() == span ? &term : nullptr;
}

// f(1), where the bracket at `bracket` touches a name.
std::string bracket_after_name(const Source& source, std::size_t bracket) {
  const std::string_view text = source.text();
  if (bracket == 0 || bracket >= text.size() || text[bracket] != '(') return "";
  const std::size_t start = text.find_last_of(" \t\n()[]\"'", bracket - 1) + 1;
  const std::string_view name = text.substr(start, bracket - start);
  if (name.empty() || find_keyword(name)) return "";
  return fmt::format("a call has the function inside the brackets: write ({0} …), not {0}(…)",
                     shorten(name, longest_quote));
}

// (1 + 2)
std::string operator_in_the_middle(const Call& call) {
  const auto* middle = call.arguments.size() >= 2 ? call.arguments[0]->as<Builtin>() : nullptr;
  if (!middle) return "";
  const auto quoted = [](const Term& term) { return shorten(print_term(*term), longest_quote); };
  return fmt::format("operators are prefix, not infix, and come first: write ({} {} {})",
                     middle->name.text(), quoted(call.callee), quoted(call.arguments[1]));
}

std::string misspelling(Name name, const Source& source, const Program& program) {
  const std::string& word = name.text();
  const bool is_scheme = source.notation() == Notation::scheme;
  if (is_lacking_form(word) && !is_scheme) return lacking_form(word, {}).message;
  const auto namesake = ranges::find(program.binders, name, &Binder::name);
  if (namesake != program.binders.end() && !namesake->span.in_library()) {
    return fmt::format("the `{}` at {} is not in scope here", source.text(namesake->span),
                       source.where(namesake->span));
  }
  if (source.notation() == Notation::lisp) {
    if (word == "var")
      return "a variable is made by (def x 1); " + notation_in_advice("infix") +
             " reads var x = 1;";
    if (word == "defun") return "a function is defined by (define (name x) body)";
  }
  const auto is_own = [](const Binder& binder) {
    return !binder.name.empty() && !binder.name.is_made_up() && !binder.span.in_library();
  };
  auto known = program.binders | ranges::views::filter(is_own) |
               ranges::views::transform(&Binder::name) | ranges::views::transform(&Name::text) |
               ranges::to_vector;
  known.insert(known.end(), predefined_names().begin(), predefined_names().end());
  if (source.notation() == Notation::lisp) {
    for (const Keyword& keyword : keywords()) known.emplace_back(keyword.word);
  }
  if (is_scheme) {
    for (std::string& keyword : scheme::keywords()) known.push_back(std::move(keyword));
  }
  known.insert(known.end(), {"true", "false", "nil"});
  if (const auto meant = nearest(word, known)) {
    const bool only_case = ranges::equal(word, *meant, [](unsigned char a, unsigned char b) {
      return std::tolower(a) == std::tolower(b);
    });
    const std::string in_infix =
        source.notation() == Notation::infix ? infix_spelling(*meant, standard_vocabulary()) : "";
    return fmt::format("did you mean `{}`?{}", in_infix.empty() ? *meant : in_infix,
                       only_case ? " Names are case-sensitive." : "");
  }
  if (source.notation() == Notation::infix || source.notation() == Notation::lambda) return "";
  if (word == "==") return "equality is written `=`";
  if (word.size() > 1 && word.find_first_of("+*/=") != std::string::npos) {
    return "without spaces this is all one name; an operator comes first, as in (+ x 1)";
  }
  return "";
}

std::string guess(const Error& error, const Source& source, const Program& program) {
  const Span span = *error.span;
  const bool is_lisp =
      source.notation() != Notation::infix && source.notation() != Notation::lambda;
  const Node* node = program.body ? node_at(*program.body, span) : nullptr;
  if (error.kind == ErrorKind::unbound_variable) {
    const auto* use = node ? node->as<Use>() : nullptr;
    if (!use || use->variable.is_bound()) return "";
    const std::string spelling = misspelling(use->variable.name, source, program);
    return spelling.empty() && is_lisp ? bracket_after_name(source, span.end) : spelling;
  }
  if (!is_lisp) return "";
  if (error.kind == ErrorKind::not_a_function && node && node->as<Call>()) {
    std::string infix = operator_in_the_middle(*node->as<Call>());
    if (!infix.empty()) return infix;
    const std::string glued = bracket_after_name(source, span.begin);
    const bool is_lone = node->as<Call>()->arguments.empty();
    return glued.empty() && is_lone ? "brackets always make a call; they never just group" : glued;
  }
  return source.text(span) == "()" ? bracket_after_name(source, span.begin) : "";
}

}  // namespace

void add_hint(Error& error, const Source& source, const Program& program) {
  const InDialect in_dialect(program.body ? program.dialect : source.dialect());
  if (!error.span) return;
  if (std::string hint = guess(error, source, program); !hint.empty()) error.hint = std::move(hint);
}

}  // namespace funarg
