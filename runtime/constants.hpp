// Where the runtime meets the syntax: values inside terms, and the names that come predefined.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "runtime/value.hpp"
#include "syntax/program.hpp"

namespace funarg {

// The one kind of `Constant` there is.
struct ValueConstant final : Constant {
  explicit ValueConstant(Value value) : value(std::move(value)) {}
  [[nodiscard]] std::string source_text() const override;

  const Value value;
};

inline const Value& value_of(const Constant& constant) {
  return static_cast<const ValueConstant&>(constant).value;
}

inline Ref<const Constant> make_constant(Value value) {
  return Ref<const Constant>(new ValueConstant(std::move(value)));
}

const Vocabulary& standard_vocabulary();

// The names of the builtins and of the library functions.
const std::vector<std::string>& predefined_names();

}  // namespace funarg
