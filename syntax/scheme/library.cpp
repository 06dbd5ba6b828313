// Takes from the dialect's library what a program needs.
#include <range/v3/algorithm/find.hpp>

#include "syntax/children.hpp"
#include "syntax/reader.hpp"
#include "syntax/scheme/forms.hpp"
#include "syntax/scheme/toplevel.hpp"

namespace funarg::scheme {
namespace {

struct LibraryFunction {
  std::string name;
  Datum definition;
  bool may_take_cycle = false;
};
using Library = std::vector<LibraryFunction>;

// (define f g) is the definition of g, under the name f.
Library read_library(std::string_view text) {
  Library library;
  for (Datum& definition : read_data({"library", std::string(text), Notation::scheme}, text.size(),
                                     Span::library_start)) {
    std::vector<Datum>& parts = definition.items;
    if (parts[1].is_name()) {
      LibraryFunction copy = *ranges::find(library, parts[2].text, &LibraryFunction::name);
      copy.name = parts[1].text;
      copy.definition.items[1].items[0] = parts[1];
      copy.definition.span = definition.span;
      library.push_back(std::move(copy));
      continue;
    }
    const bool may_take_cycle = parts[2].is("#:may-take-cycle");
    if (may_take_cycle) parts.erase(parts.begin() + 2);
    library.push_back({parts[1].items[0].text, std::move(definition), may_take_cycle});
  }
  return library;
}

const Library& library_of(const Vocabulary& vocabulary) {
  static const Library library = read_library(vocabulary.scheme_library);
  return library;
}

Term expand_function(const Datum& definition, const std::string& name, const Vocabulary& vocabulary,
                     Binders& binders, Names* uses = nullptr) {
  const auto whole_library = [&](const DatumVisitor& visit) {
    for (const LibraryFunction& function : library_of(vocabulary)) visit(function.definition);
  };
  Expander x(language(), vocabulary, binders, whole_library);
  x.library_function = Name(name);
  Term term = x.statement(definition);
  binders[term->as<Def>()->variable.binder].covers_block = false;
  if (uses) uses->insert(x.outer_uses.begin(), x.outer_uses.end());
  return term;
}

// (define (f x…) body…)  becomes  (define (f x…) (define (g …) …) body…), for each g that it calls.
Datum self_contained(const LibraryFunction& function, const Vocabulary& vocabulary) {
  Binders unused;
  Names uses;
  expand_function(function.definition, function.name, vocabulary, unused, &uses);
  Datum whole = function.definition;
  for (const LibraryFunction* other = library_of(vocabulary).data(); other != &function; ++other) {
    if (uses.contains(Name(other->name)))
      whole.items.insert(whole.items.begin() + 2, self_contained(*other, vocabulary));
  }
  return whole;
}

// Only `set-cdr!` can make a cycle. Where it may have, the tests for the end of a list also look
// for one. They keep their names and take no more steps, so a trace is the same either way.
Term rejecting_cycles(const Term& term, const Vocabulary& vocabulary) {
  const auto* builtin = term->as<Builtin>();
  if (const auto careful = builtin ? builtin->value->facts().minding_cycles : ""; !careful.empty())
    return make_term(Builtin{builtin->name, vocabulary.builtin(Name(careful).made_up())},
                     term->origin());
  if (!child(term->form(), 0)) return term;
  return map_children(*term, [&](const Term& part) { return rejecting_cycles(part, vocabulary); });
}

}  // namespace

Terms library_definitions(const Names& wanted, const Vocabulary& vocabulary, Binders& binders) {
  // The library is plain Scheme, whichever language the program is in.
  Dialect dialect = Dialect::current;
  dialect.family = Dialect::Family::scheme;
  const InDialect in_dialect(dialect);
  Terms definitions;
  for (const LibraryFunction& function : library_of(vocabulary)) {
    if (!wanted.contains(Name(function.name))) continue;
    const Term term =
        expand_function(self_contained(function, vocabulary), function.name, vocabulary, binders);
    const bool is_careful = dialect.has_mutable_pairs && !function.may_take_cycle;
    definitions.push_back(is_careful ? rejecting_cycles(term, vocabulary) : term);
  }
  return definitions;
}

std::vector<std::string> library_names(const Vocabulary& vocabulary) {
  std::vector<std::string> names;
  for (const LibraryFunction& function : library_of(vocabulary)) names.push_back(function.name);
  return names;
}

}  // namespace funarg::scheme
