// Between terms and the runtime's values. The rewriter works on terms, but the builtins are
// written once, on values.
#pragma once

#include "rewriting/store.hpp"
#include "runtime/objects.hpp"
#include "runtime/primitive.hpp"

namespace funarg {

// A function inside a list or a vector is just its term, since substitution has already put
// everything it needs into it.
struct TermFunction final : Function {
  TermFunction(const Node& code, Term written) : Function(code), written(std::move(written)) {}

  const Term written;  // The `fun` itself, or the name under which the store has it.
};

// A part of a pair that has yet to be evaluated, under call by need. It is the name of a thunk.
struct Delayed final : Cell {
  explicit Delayed(Term name) : name(std::move(name)) {}

  const Term name;
};

// A value takes no further steps. The name of a function in the store counts as one, so that a
// trace shows (fact 2) and unfolds `fact` only to call it.
bool is_value(const Node& term, const Store& store);

// Null unless the term is a call of a builtin.
const Primitive* builtin_called_by(const Node& term);
const Primitive* builtin_named_by(const Node& term);

// It is a builtin, a continuation or a parameter, and so takes values in every order.
bool takes_values(const Node& callee);

// A statement that is evaluated even by name: one that a module shows the value of, or a check.
bool is_needed_statement(const Node& statement);

// In Scheme a function is `eq?` only to itself. So before a `fun` can be copied, it gets a number.
Term with_identity(const Term& term);

Value to_value(const Term& value, const Store& store);
Term to_term(const Value& value, Span span);

// For a line of a trace, which may be printed after the program has changed these pairs. They hold
// no cycle, and nothing but pairs and plain data.
Value as_it_is_now(const Value& data);

// Without those that only link it into the dynamic environment.
std::span<const Value> items_shown(const Vector& vector);
// It is written as a copy of one that is not.
bool is_mutable_table(const Vector& vector);

// (list …) or (cons …), on the terms of the parts.
Term call_that_makes(const Pair& pair, Span span);
Term call_that_makes(const Vector& vector, Span span);

// A call of the builtin `name`, whatever the program may have bound to that name.
Term builtin_call(const char* name, Terms arguments, Span span);

}  // namespace funarg
