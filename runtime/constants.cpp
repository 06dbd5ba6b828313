#include "runtime/constants.hpp"

#include "runtime/primitive.hpp"
#include "runtime/value_text.hpp"

namespace funarg {

std::string ValueConstant::source_text() const { return std::string(written_as_expression(value)); }

Constant::Facts ValueConstant::facts() const {
  if (!value.is(Value::Type::primitive)) return {.is_boolean = value.is(Value::Type::boolean)};
  const Primitive& row = value.as_primitive();
  return {.gives_boolean = row.gives == Primitive::Gives::boolean,
          .never_returns = row.gives == Primitive::Gives::nothing,
          .calls = row.effect == Primitive::Effect::calls,
          .changes_pairs = row.part && !row.is_of_structure && !row.changes_table,
          .minding_cycles = row.minding_cycles,
          .takes_control = row.control > Primitive::Control::redirect || row.hears_of_errors,
          .saves_continuation = row.control == Primitive::Control::save,
          .record = row.field.record};
}

}  // namespace funarg
