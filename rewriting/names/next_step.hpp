// What a line has to say of its redex that its text does not: which definition the step will use,
// and which names it will bind.
#pragma once

#include "rewriting/names/display.hpp"

namespace funarg {

void describe_redex(Reducer& reducer, NamedDisplay& display, KeptNames& facts);

}  // namespace funarg
