// Where the runtime meets the syntax: values inside terms.
#pragma once

#include <string>
#include <utility>

#include "runtime/value.hpp"
#include "syntax/program.hpp"

namespace funarg {

// The one kind of `Constant` there is.
struct ValueConstant final : Constant {
  explicit ValueConstant(Value value) : value(std::move(value)) {}
  [[nodiscard]] std::string source_text() const override;
  [[nodiscard]] Facts facts() const override;

  const Value value;
};

inline const Value& value_of(const Constant& constant) {
  return static_cast<const ValueConstant&>(constant).value;
}

inline Ref<const Constant> make_constant(Value value) {
  return Ref<const Constant>(new ValueConstant(std::move(value)));
}

// A release declared these here. They belong to runtime/builtins/vocabulary.hpp.
// NOLINTBEGIN(readability-redundant-declaration)
const Vocabulary& standard_vocabulary();
const std::vector<std::string>& predefined_names();
// NOLINTEND(readability-redundant-declaration)

}  // namespace funarg
