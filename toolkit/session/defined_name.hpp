// The name that a statement of a session defines.
#pragma once

#include "syntax/datum.hpp"

namespace funarg {

// Null if the statement is no definition. It has been through the expander.
inline const Datum* defined_name(const Datum& statement) {
  if (statement.is_own_call) return nullptr;
  if (!statement.starts_with("def") && !statement.starts_with("define")) return nullptr;
  const Datum* name = &statement.items.at(1);
  while (!name->is_name()) name = &name->items.at(0);
  return name;
}

}  // namespace funarg
