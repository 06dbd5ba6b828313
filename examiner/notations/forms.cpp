#include "examiner/notations/forms.hpp"

#include <algorithm>
#include <vector>

namespace funarg::examiner {

std::span<const FormRow> form_rows() {
  using enum Form;
  constexpr std::nullopt_t none = std::nullopt;
  static const std::vector<FormRow> rows{
      {program, "program", "lines|statements", "{lines}", "programs"},
      {print, "print", "value", "{value}", "printing"},
      {sum, "sum", "left right", none, "addition"},
      {call, "call", "function arguments", none, "calls"},
      {global, "global", "name value", none, "global variables"},
      {global_function, "global-function", "name parameters body|statements", none,
       "global functions"},
      {define, "define", "name value", none, "local definitions"},
      {function, "function", "name parameters body|statements", none, "local functions"},
      {lambda, "lambda", "parameters body|statements|value", none, "functions without a name"},
      {result, "return", "value", "{value}", "results"},
      {statement, "statement", "value", "{value}", "statements"},
      {body, "body", "statements", "{statements}", "bodies of several statements"},
      {assign, "assign", "name value", none, "assignment"},
      {declare_outer, "declare-outer", "name", none, "assignment to an outer variable"},
      {declare_global, "declare-global", "name", none, "assignment to a global"},
      {block, "block", "body|statements", none, "blocks"},
      {let, "let", "bindings body|statements", none, "`let`"},
      {let_star, "let*", "bindings body|statements", none, "`let*`"},
      {binding, "binding", "name value", "{name} = {value}", "bindings"},
      {choice, "if", "test then else", none, "`if`"},
      {less, "less", "left right", none, "comparison"},
      {loop, "while", "test body", none, "loops"},
      {falsehood, "false", "", none, "the value false"},
      {nil, "nil", "", none, "the value nil"},
      {called_lambda, "called-lambda", "value", "{value}",
       "a call of a function where it is written"},
      {between_arguments, "between-arguments", "", ", ", "arguments"},
      {between_bindings, "between-bindings", "", " ", "bindings"},
      {between_statements, "between-statements", "", " ", "statements"},
      {called_call, "called-call", "", "yes", "a call in the place of a function"},
      {no_parameters, "no-parameters", "", "yes", "functions without parameters"},
      {two_parameters, "two-parameters", "", "yes", "functions of two parameters"},
      {two_bindings, "two-bindings", "", "yes", "a `let` with two bindings"},
      {definitions_anywhere, "definitions-anywhere", "", "yes",
       "a local definition after another statement"},
      {definitions_in_order, "definitions-in-order", "", "yes",
       "a local definition that uses an earlier one"},
      {redefinition, "redefinition", "", "yes", "defining a global again"},
      {late_names, "late-names", "", "yes", "names that are defined after their use"},
  };
  return rows;
}

const FormRow& row_of(Form form) {
  return *std::find_if(form_rows().begin(), form_rows().end(),
                       [&](const FormRow& row) { return row.form == form; });
}

const FormRow* find_form(std::string_view key) {
  const auto found = std::find_if(form_rows().begin(), form_rows().end(),
                                  [&](const FormRow& row) { return row.key == key; });
  return found == form_rows().end() ? nullptr : &*found;
}

}  // namespace funarg::examiner
