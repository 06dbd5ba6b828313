// The builtins of the Scheme dialect. A name that none of these has means what it does in our Lisp.
#pragma once

#include <initializer_list>
#include <span>
#include <string>
#include <vector>

#include "runtime/primitive.hpp"
#include "support/error.hpp"

namespace funarg::scheme {

using In = const Arguments&;
using Primitives = std::span<const Primitive>;

Primitives number_primitives();
Primitives list_primitives();
Primitives text_primitives();
Primitives output_primitives();  // Also `error`.
std::vector<const Primitive*> record_primitives();
Primitives check_primitives();
Primitives test_primitives();  // Those of rackunit and PLAI.
Primitives control_primitives();
Primitives exception_primitives();
Primitives table_primitives();
Primitives search_primitives();  // In strings.
// Those of the teaching languages that take the place of others.
Primitives htdp_primitives();

inline Value count_value(std::size_t count) {
  return Value::integer(static_cast<std::int64_t>(count));
}

// An exact integer that is not negative.
std::size_t size_at(In in, std::size_t i);
// What a `for` goes through, as a list.
Value items_for_loop(In in);
Value entries_of_table(const Vector& table);  // Each is two values.
Values characters_of(std::string_view text);
// Fills in the ~a and ~s of the string at `first`, from the arguments after it.
MeteredString formatted(In in, std::size_t first);

// What a handler gets for an error on its way there.
const Value& condition_of(const Value& raised);
[[noreturn]] void raise_again(const Value& raised);
// An error for which a handler gets the `condition`.
Error raising(const Value& condition, std::string message);
// One of Racket's exceptions, by the name of its type.
Value make_exception(const char* type, std::string_view message);
Value make_error_object(const Value& message, const Value& irritants);
bool has_match(std::string_view pattern, std::string_view text);
// For a builtin that gives way to another call.
Value next_call(std::initializer_list<Value> operands);
Value giving(const Value& value);

// It lasts for ever.
const Primitive& record_operation(const RecordType& type, std::size_t index);

}  // namespace funarg::scheme
