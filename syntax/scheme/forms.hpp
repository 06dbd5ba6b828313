// Scheme's forms. No word is reserved here: a keyword starts its form only where the program has
// not bound it. The table is in language.cpp.
#pragma once

#include <deque>

#include "syntax/expander/forms.hpp"

namespace funarg::scheme {

using expansion::Data, expansion::Expander, expansion::ExpandPart, expansion::Names,
    expansion::Syntax;

// language.cpp: names, functions and bodies.
const expansion::Language& language();
// The name that a `define` or a `def` binds.
const Datum& defined_name(const Expander& x, const Datum& definition);
Term defined_value(Expander& x, const Datum& form, Name name);

// statements.cpp. Which statements are definitions has to be known before any is expanded.
class Scan {
 public:
  struct Statement {
    const Datum* datum;  // It is no use of a macro.
    const Datum* use;    // That has come to just this, if one has.
    std::size_t index;   // Of the one that it is from, among those that were given.
  };

  // It declares what they define, splices each `begin`, and expands each macro that stands there.
  Scan(Expander& x, Data data, bool is_top_level);

  std::vector<Statement> statements;

 private:
  void add(const Datum& given, std::size_t index, bool is_nested);
  void declare_definition(const Datum& datum);

  Expander& x_;
  bool is_top_level_;
  std::deque<Datum> made_;
};
Term term_of(Expander& x, const Scan::Statement& statement);
// The definitions cover all of it. Their names stay bound until the caller's scope ends.
Terms definitions_and_statements(Expander& x, Data data);

// macro_forms.cpp
Term define_syntax_form(Expander& x, const Datum& form, Name name);
Term define_syntax_rule_form(Expander& x, const Datum& form, Name name);
template <bool is_recursive>
Term let_syntax_form(Expander& x, const Datum& form, Name name);
Term syntax_error_form(Expander& x, const Datum& form, Name name);
const expansion::Macro* library_macro(Name name, bool may_be_internal);
std::vector<std::string> library_macro_names();

// patterns.cpp
Term match_form(Expander& x, const Datum& form, Name name);
Datum match_define(Expander& x, const Datum& form);

// datatypes.cpp
Term variants_form(Expander& x, const Datum& form, Name name);
Term constructor_form(Expander& x, const Datum& form, Name name);
Term cases_form(Expander& x, const Datum& form, Name name);

// binding_forms.cpp
Term let_form(Expander& x, const Datum& form, Name name);
Term let_star_form(Expander& x, const Datum& form, Name name);
Term local_form(Expander& x, const Datum& form, Name name);
Term do_form(Expander& x, const Datum& form, Name name);

// data_forms.cpp
Term delay_form(Expander& x, const Datum& form, Name name);
Term cons_stream_form(Expander& x, const Datum& form, Name name);
Term quasiquote_form(Expander& x, const Datum& form, Name name);

// records.cpp. These declare names, and give no term.
template <bool has_make_prefix>
Term structure_form(Expander& x, const Datum& form, Name name);
Term record_type_form(Expander& x, const Datum& form, Name name);
Datum struct_copy(Expander& x, const Datum& form);
// Types have names of their own, beside those of variables. Gives the constructor.
Ref<const Constant> declare_type(Expander& x, const RecordType& type, std::size_t first_named = 0);
// Null unless the datum names a type.
Ref<const Constant> constructor_named(const Expander& x, const Datum& name);

// toplevel.cpp
std::span<const Syntax> top_level_forms();
// At least one statement for each datum. Gives the definitions that have to come
// before the program: of the builtins that it uses and then defines again.
Terms expand_program(Expander& x, Data data, Span whole, Program& program);
bool imports(Data statements, std::string_view module);

// questions.cpp. The scope of the program must be settled, and has to be settled again.
Term without_needless_questions(const Program& program, const Vocabulary& vocabulary);

}  // namespace funarg::scheme
