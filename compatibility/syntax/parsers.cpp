// The parsers that releases have had, in terms of the expander.
#include "syntax/scheme/forms.hpp"
#include "syntax/scheme/parser.hpp"

namespace funarg {

Parser::Parser(Data data, const Vocabulary& vocabulary, Binders& binders)
    : data_(data), read_(expansion::each_of(data)), vocabulary_(vocabulary), binders_(binders) {}

Term Parser::program(Span whole) {
  expansion::Expander x(expansion::our_lisp(), vocabulary_, binders_, read_);
  return program_of(x, read_, whole);
}

Term Parser::statement(const Datum& datum) {
  return expansion::Expander(expansion::our_lisp(), vocabulary_, binders_, read_).statement(datum);
}

void Parser::gather_names(const Datum& datum, std::unordered_set<Name>& names) {
  if (datum.is_name()) names.emplace(datum.text);
  for (const Datum& item : datum.items) gather_names(item, names);
}

bool scheme::can_change_pairs(std::span<const Datum> data) {
  Names names;
  for (const Datum& datum : data) Parser::gather_names(datum, names);
  return names.contains(Name("set-car!")) || names.contains(Name("set-cdr!")) ||
         names.contains(Name("append!")) || names.contains(Name("list-set!"));
}

Terms scheme::Parser::whole_program(Span whole, Program& program) {
  Expander x(language(), vocabulary_, binders_, read_);
  return expand_program(x, data_, whole, program);
}

Term scheme::Parser::library_definition(const Datum& datum) {
  Expander x(language(), vocabulary_, binders_, read_);
  x.library_function = Name(defined_name(x, datum).text);
  Term definition = x.statement(datum);
  binders_[definition->as<Def>()->variable.binder].covers_block = false;
  return definition;
}

Term scheme::Parser::statement(const Datum& datum) {
  return Expander(language(), vocabulary_, binders_, read_).statement(datum);
}

}  // namespace funarg
