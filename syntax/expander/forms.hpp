// The forms that both dialects have in their tables, and the parts of which forms are built.
#pragma once

#include "syntax/expander/expander.hpp"

namespace funarg::expansion {

// core_forms.cpp: those that are nodes of the tree.
Term def_form(Expander& x, const Datum& form, Name name);
Term fun_form(Expander& x, const Datum& form, Name name);
Term block_form(Expander& x, const Datum& form, Name name);
Term if_form(Expander& x, const Datum& form, Name name);
Term while_form(Expander& x, const Datum& form, Name name);
template <Leaves leaves>
Term jump_form(Expander& x, const Datum& form, Name name);
Term quote_form(Expander& x, const Datum& form, Name name);

using ExpandPart = std::function<Term()>;

// The body is expanded where the parameters are in scope.
Fun function_of(Expander& x, Data parameters, const ExpandPart& body, Name name);
// Statements that end in an expression: that alone, or else a block.
Term sequence(Expander& x, Data data, Span form);
Term loop_body(Expander& x, Data data, Span form, bool needs_value);
Term logic_of(const Expander& x, bool is_or, const Terms& operands, Span span);
// Gives the arm its pattern, and binds the variables of that.
void add_pattern(Expander& x, const Datum& pattern, Arm& arm);
Block block_of(Terms statements, Term last, Sugar sugar = Sugar::none);

// derived_forms.cpp: those that both dialects derive alike.
template <bool is_unless>
Term when_form(Expander& x, const Datum& form, Name name);
Term letrec_form(Expander& x, const Datum& form, Name name);

// The clauses of a `cond` from the `first` on, or with a `key` those of a `case`.
Term clauses(Expander& x, const Datum& form, std::size_t first, const ExpandPart& key = {});
// ((name value)…), at that index of the form.
Data bindings_at(const Expander& x, const Datum& form, std::size_t index,
                 std::size_t most_parts = 2);
std::vector<Datum> names_of(Data bindings);
// A function that is a value takes the binding's name.
Terms values_of(Expander& x, Data bindings);
using ExpandLet = Term (*)(Expander& x, Data bindings, const ExpandPart& body, Span span);
Term nested_lets(Expander& x, const Datum& form, ExpandLet let);
// The `body` gets a variable that holds the value.
Term with_temporary(Expander& x, const char* spelling, const Datum& value, Span span,
                    const std::function<Term(const ExpandPart& use)>& body);

// Whether a variable with one of the `names` is used in the term, or with `in_function` in a
// function there.
bool mentions(const Node& term, const Names& names, bool in_function = false);
bool has_part(const Node& term, const std::function<bool(const Node&)>& is_wanted);

}  // namespace funarg::expansion
