// What a notation has templates for.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace funarg::examiner {

enum class Form : std::uint8_t {
  program,
  print,
  sum,
  call,
  global,
  global_function,
  define,
  function,
  lambda,
  result,
  statement,
  body,
  assign,
  declare_outer,
  declare_global,
  block,
  let,
  let_star,
  binding,
  choice,
  less,
  loop,
  falsehood,
  nil,
  called_lambda,
  between_arguments,
  between_bindings,
  between_statements,
  // These need no template, but an interpreter may still lack them.
  called_call,
  no_parameters,
  two_parameters,
  two_bindings,
  definitions_anywhere,
  definitions_in_order,
  redefinition,
  late_names,
};

struct FormRow {
  Form form;
  std::string_view key;
  // A template needs each of these, or one from each group that is joined by `|`.
  std::string_view holes;
  std::optional<std::string_view> usual;  // The template of a notation that gives none.
  std::string_view called;                // In a report.
};

std::span<const FormRow> form_rows();
const FormRow& row_of(Form form);
const FormRow* find_form(std::string_view key);

}  // namespace funarg::examiner
