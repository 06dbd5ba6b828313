#include "syntax/program.hpp"

#include <algorithm>
#include <utility>

#include "support/stack.hpp"
#include "syntax/children.hpp"
#include "syntax/keywords.hpp"
#include "syntax/parser.hpp"
#include "syntax/reader.hpp"
#include "syntax/scope.hpp"

namespace funarg {
namespace {

// The library's definitions of those names that `program` leaves unbound.
Terms parse_library(const Program& program, const Vocabulary& vocabulary, Binders& binders) {
  if (program.unbound.empty()) return {};
  const Source library("library", std::string(vocabulary.library));
  const std::vector<Datum> data = read_data(library, library.text().size(), Span::library_start);
  Parser parser(data, vocabulary, binders);
  Terms definitions;
  for (const Datum& definition : data) {
    const Name name(definition.items[1].text);
    const auto needs_it = [&](const Term& use) { return use->as<Use>()->variable.name == name; };
    if (std::ranges::any_of(program.unbound, needs_it)) {
      definitions.push_back(parser.statement(definition));
    }
  }
  return definitions;
}

// Only after scope analysis is it known that the program does not define such a name itself.
void reject_lacking_forms(const Node& term) {
  check_stack();
  const auto* call = term.as<Call>();
  const auto* head = call ? call->callee->as<Use>() : nullptr;
  if (head && !head->variable.is_bound() && is_lacking_form(head->variable.name.text())) {
    throw lacking_form(head->variable.name.text(), call->callee->span());
  }
  for_each_child(term, [](const Term& part) { reject_lacking_forms(*part); });
}

Program parse(const Source& source, const Vocabulary& vocabulary, std::size_t max_nesting) {
  const std::vector<Datum> data = read_data(source, max_nesting);
  Program parsed;
  const Span whole{0, static_cast<std::uint32_t>(source.text().size())};
  parsed.body = Parser(data, vocabulary, parsed.binders).program(whole);
  return parsed;
}

}  // namespace

Program read_program(const Source& source, const Vocabulary& vocabulary, std::size_t max_nesting) {
  Program parsed = parse(source, vocabulary, max_nesting);
  Program program = resolve_scope(parsed, vocabulary);
  const Terms library = parse_library(program, vocabulary, parsed.binders);
  if (!library.empty()) program = resolve_scope(parsed, vocabulary, library);
  if (!program.unbound.empty()) reject_lacking_forms(*program.body);
  return program;
}

}  // namespace funarg
