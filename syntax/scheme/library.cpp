// Takes from the dialect's library what a program needs.
#include <range/v3/algorithm/find_if.hpp>
#include <range/v3/range/conversion.hpp>
#include <range/v3/view/transform.hpp>

#include "syntax/children.hpp"
#include "syntax/reader.hpp"
#include "syntax/scheme/parser.hpp"

namespace funarg::scheme {
namespace {

const std::vector<Datum>& library_data(const Vocabulary& vocabulary) {
  static const std::vector<Datum> data =
      read_data({"library", std::string(vocabulary.scheme_library), Notation::scheme},
                vocabulary.scheme_library.size(), Span::library_start);
  return data;
}

Datum& name_in(Datum& definition) {
  return definition.items[1].is_name() ? definition.items[1] : definition.items[1].items[0];
}
const std::string& name_of(const Datum& definition) {
  return (definition.items[1].is_name() ? definition.items[1] : definition.items[1].items[0]).text;
}

// (define (f x…) body…)  becomes  (define (f x…) (define (g …) …) body…), for each g that it calls.
// (define f g)           becomes  the definition of g, under the name f.
Datum self_contained(const Datum& definition, std::span<const Datum> library) {
  const std::span<const Datum> above =
      library.first(static_cast<std::size_t>(&definition - library.data()));
  if (definition.items[1].is_name()) {
    Datum copy = self_contained(
        *ranges::find_if(
            above, [&](const Datum& other) { return name_of(other) == definition.items[2].text; }),
        library);
    name_in(copy) = definition.items[1];
    copy.span = definition.span;
    return copy;
  }
  std::unordered_set<Name> mentioned;
  Parser::gather_names(definition, mentioned);
  Datum whole = definition;
  for (const Datum& other : above) {
    if (mentioned.contains(Name(name_of(other))))
      whole.items.insert(whole.items.begin() + 2, self_contained(other, library));
  }
  return whole;
}

// These may stop before the end of a list, so the standard lets them take one that has none.
bool may_take_cycle(const std::string& function) {
  constexpr std::string_view names = " andmap ormap every any memf assf findf find stream-map ";
  return names.find(" " + function + " ") != std::string_view::npos;
}

// Only `set-cdr!` can make a cycle. Where it may have, the tests for the end of a list also look
// for one. They keep their names and take no more steps, so a trace is the same either way.
Term rejecting_cycles(const Term& term, const Vocabulary& vocabulary) {
  const auto* builtin = term->as<Builtin>();
  if (!builtin) {
    return child(term->form(), 0)
               ? map_children(*term,
                              [&](const Term& part) { return rejecting_cycles(part, vocabulary); })
               : term;
  }
  const Name name = builtin->name;
  const char* careful = name.text() == "null?"        ? "list ends?"
                        : name.text() == "all firsts" ? "firsts until one ends"
                                                      : nullptr;
  return careful ? make_term(Builtin{name, vocabulary.builtin(Name(careful))}, term->span()) : term;
}

}  // namespace

Terms library_definitions(const std::unordered_set<Name>& wanted, const Vocabulary& vocabulary,
                          Binders& binders) {
  const std::vector<Datum>& library = library_data(vocabulary);
  // The library is plain Scheme, whichever language the program is in.
  Dialect dialect = Dialect::current;
  dialect.family = Dialect::Family::scheme;
  const InDialect in_dialect(dialect);
  Parser parser(library, vocabulary, binders);
  Terms definitions;
  for (const Datum& definition : library) {
    if (!wanted.contains(Name(name_of(definition)))) continue;
    const Term parsed = parser.library_definition(self_contained(definition, library));
    const bool is_careful = dialect.has_mutable_pairs && !may_take_cycle(name_of(definition));
    definitions.push_back(is_careful ? rejecting_cycles(parsed, vocabulary) : parsed);
  }
  return definitions;
}

std::vector<std::string> library_names(const Vocabulary& vocabulary) {
  return library_data(vocabulary) | ranges::views::transform(name_of) | ranges::to_vector;
}

}  // namespace funarg::scheme
