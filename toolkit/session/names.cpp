// The names that a session knows: what they stand for, and which of them complete a word.
#include <set>
#include <unordered_map>

#include <range/v3/algorithm/any_of.hpp>

#include "runtime/builtins/vocabulary.hpp"
#include "runtime/constants.hpp"
#include "runtime/value_text.hpp"
#include "syntax/infix/bodies.hpp"
#include "syntax/infix/reader.hpp"
#include "syntax/keywords.hpp"
#include "syntax/scheme/toplevel.hpp"
#include "toolkit/compare/compare.hpp"
#include "toolkit/session/defined_name.hpp"
#include "toolkit/session/session.hpp"

namespace funarg {

std::vector<Session::Definition> Session::definitions() {
  constexpr std::size_t longest = 70;
  const InDialect in_dialect(dialect());
  // In Scheme a later `define` of a name only assigns the variable of the first.
  const Program program = program_of(statements_);
  std::unordered_map<std::string, Binder> binders;
  for (const Term& statement : program.body->as<Block>()->statements) {
    if (const auto* def = statement->as<Def>())
      binders[def->variable.name.text()] = program.binders[def->variable.binder];
  }
  std::unordered_map<std::string, const Datum*> newest;
  for (const Datum& statement : statements_) {
    if (const Datum* name = defined_name(statement)) newest[name->text] = name;
  }
  std::vector<Definition> all;
  for (const Datum& statement : statements_) {
    const Datum* name = defined_name(statement);
    if (!name || newest[name->text] != name) continue;
    Datum use = *name;
    use.span = implicit_nil({0, static_cast<std::uint32_t>(source_.text().size())}).span;
    all.push_back({name->text, is_on_machine()
                                   ? brief(machine_.value_of(binders.at(name->text)), longest)
                                   : summary(replay({use}, discard_output))});
  }
  return all;
}

bool Session::defines(std::string_view name) const {
  return ranges::any_of(statements_, [&](const Datum& statement) {
    return defined_name(statement) && defined_name(statement)->text == name;
  });
}

std::vector<std::string> Session::completions(std::string_view prefix,
                                              std::optional<Notation> notation) const {
  const bool is_infix = notation.value_or(source_.notation()) == Notation::infix;
  const bool in_scheme = notation.value_or(source_.notation()) == Notation::scheme;
  const InDialect in_dialect(in_scheme == is_scheme() ? dialect()
                                                      : Dialect{in_scheme ? Dialect::Family::scheme
                                                                          : Dialect::Family::lisp});
  std::set<std::string> names;
  const auto offer = [&](const std::string& name) {
    const std::string typed = is_infix ? infix_spelling(name, standard_vocabulary()) : name;
    if (!typed.empty() && typed.starts_with(prefix)) names.insert(typed);
  };
  for (const std::string& name : predefined_names()) offer(name);
  for (const Datum& statement : statements_) {
    if (const Datum* name = defined_name(statement)) offer(name->text);
  }
  for (const std::string& keyword : in_scheme ? scheme::keywords() : std::vector<std::string>())
    offer(keyword);
  for (const Keyword& keyword : is_infix ? std::span<const Keyword>() : keywords())
    offer(std::string(keyword.word));
  return {names.begin(), names.end()};
}

}  // namespace funarg
