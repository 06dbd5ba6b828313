// Scheme's forms. No word is reserved here: a keyword starts its form only where the program has
// not bound it. The table is in language.cpp.
#pragma once

#include "syntax/expander/forms.hpp"

namespace funarg::scheme {

using expansion::Data, expansion::Expander, expansion::ExpandPart, expansion::Names,
    expansion::Syntax;

// language.cpp: names, functions and bodies.
const expansion::Language& language();
// The name that a `define` or a `def` binds.
const Datum& defined_name(const Expander& x, const Datum& definition);
Term defined_value(Expander& x, const Datum& form, Name name);
// The definitions cover all of it. Their names stay bound until the caller's scope ends.
Terms definitions_and_statements(Expander& x, Data data);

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

// toplevel.cpp
std::span<const Syntax> top_level_forms();
// One statement for each datum, but for what checks need. Gives the definitions that have to come
// before the program: of the builtins that it uses and then defines again.
Terms expand_program(Expander& x, Data data, Span whole, Program& program);
bool imports_r7rs_base(Data statements);

// questions.cpp. The scope of the program must be settled, and has to be settled again.
Term without_needless_questions(const Program& program, const Vocabulary& vocabulary);

}  // namespace funarg::scheme
