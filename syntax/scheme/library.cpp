// Takes from the dialect's library what a program needs.
#include <range/v3/algorithm/sort.hpp>

#include "syntax/children.hpp"
#include "syntax/scheme/definition_index.hpp"
#include "syntax/scheme/forms.hpp"
#include "syntax/scheme/toplevel.hpp"

namespace funarg::scheme {
namespace {

struct LibraryFunction {
  Datum definition;
  bool may_take_cycle = false;
};

// The text that has the name, or else null. The empty name gives that of the public functions.
const DefinitionIndex* index_with(const std::string& name, bool may_be_helper,
                                  const Vocabulary& vocabulary) {
  static const DefinitionIndex functions(vocabulary.scheme_library, Span::library_start);
  if (functions.has(name) || name.empty()) return &functions;
  if (!may_be_helper) return nullptr;
  static const DefinitionIndex helpers(vocabulary.scheme_helpers,
                                       Span::library_start + (1U << 18U));
  return helpers.has(name) ? &helpers : nullptr;
}

// (define f g) is the definition of g, under the name f.
LibraryFunction read_function(const std::string& name, const Vocabulary& vocabulary) {
  Datum definition = index_with(name, true, vocabulary)->read(name);
  std::vector<Datum>& parts = definition.items;
  if (parts[1].is_name()) {
    LibraryFunction copy = read_function(parts[2].text, vocabulary);
    copy.definition.items[1].items[0] = parts[1];
    copy.definition.span = definition.span;
    return copy;
  }
  const bool may_take_cycle = parts[2].is("#:may-take-cycle");
  if (may_take_cycle) parts.erase(parts.begin() + 2);
  return {std::move(definition), may_take_cycle};
}

// A helper's name starts with that of the form that it helps, which is what a user knows it by.
Term expand_function(const Datum& definition, const Vocabulary& vocabulary, Binders& binders,
                     Names* uses = nullptr) {
  Expander x(language(), vocabulary, binders, expansion::each_of({&definition, 1}));
  const std::string& name = definition.items[1].items[0].text;
  x.library_function = Name(name.substr(0, name.find(' ')));
  Term term = x.statement(definition);
  binders[term->as<Def>()->variable.binder].covers_block = false;
  if (uses) uses->insert(x.outer_uses.begin(), x.outer_uses.end());
  return term;
}

// The library's own order, which makes a program the same whenever it is read.
std::vector<std::pair<Name, LibraryFunction>> functions_among(const Names& names, bool in_library,
                                                              const Vocabulary& vocabulary) {
  std::vector<std::pair<Name, LibraryFunction>> found;
  for (const Name name : names) {
    if (!name.empty() && index_with(name.text(), in_library || name.is_made_up(), vocabulary))
      found.emplace_back(name, read_function(name.text(), vocabulary));
  }
  ranges::sort(found, {}, [](const auto& each) {
    return std::pair(each.second.definition.span.begin, each.first.is_made_up());
  });
  return found;
}

// (define (f x…) body…)  becomes  (define (f x…) (define (g …) …) body…), for each g that it calls.
Datum self_contained(Datum definition, const Vocabulary& vocabulary) {
  Binders unused;
  Names uses;
  expand_function(definition, vocabulary, unused, &uses);
  uses.erase(definition.items[1].items[0].name());
  for (auto& [name, other] : functions_among(uses, true, vocabulary)) {
    other.definition.items[1].items[0].alias = name;
    definition.items.insert(definition.items.begin() + 2,
                            self_contained(std::move(other.definition), vocabulary));
  }
  return definition;
}

// A macro gets a copy under a made-up name, since the program may have defined the name again. The
// copy has a place of its own too, as a session tells definitions apart by that.
Datum for_macros(Datum definition, Name name) {
  constexpr std::uint32_t apart = 1U << 19U;
  definition.items[1].items[0].alias = name;
  definition.span = {definition.span.begin + apart, definition.span.end + apart};
  return definition;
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
  for (auto& [name, function] : functions_among(wanted, false, vocabulary)) {
    Datum definition = self_contained(std::move(function.definition), vocabulary);
    if (name.is_made_up()) definition = for_macros(std::move(definition), name);
    const Term term = expand_function(definition, vocabulary, binders);
    const bool is_careful = dialect.has_mutable_pairs && !function.may_take_cycle;
    definitions.push_back(is_careful ? rejecting_cycles(term, vocabulary) : term);
  }
  return definitions;
}

bool is_in_library(Name name, const Vocabulary& vocabulary) {
  return index_with(name.text(), false, vocabulary) != nullptr;
}

std::vector<std::string> library_names(const Vocabulary& vocabulary) {
  return index_with("", false, vocabulary)->names();
}

}  // namespace funarg::scheme
