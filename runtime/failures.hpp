// The errors that any engine can run into, worded once so that all engines say the same.
#pragma once

#include <cstddef>
#include <string_view>

#include "runtime/value.hpp"
#include "support/error.hpp"
#include "syntax/ast.hpp"

namespace funarg {

Error unbound_variable(const Variable& variable);
Error assigned_builtin(Name name);
// The `target` of a `set!` is one of those two.
Error cannot_assign(const Node& target);
Error not_a_function(const Value& callee);
Error wrong_arity(std::string_view callee, std::string_view takes, std::size_t given);
Error wrong_arity(const Fun& callee, std::size_t given);
Error not_a_list(const For& loop, const Value& value);
// For a walker, whose continuation is gone.
Error cannot_enter_again();
Error no_match(const Value& subject);

// The same error, which has come up at that node, in the words that the user has typed.
Error as_typed(Error error, const Node& at);

}  // namespace funarg
