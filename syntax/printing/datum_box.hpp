// From an S-expression to the boxes that the layout arranges.
#pragma once

#include <functional>
#include <optional>

#include "syntax/datum.hpp"
#include "syntax/printing/layout.hpp"

namespace funarg::printing {

// It may give a box of its own for any part.
using OwnBox = std::function<std::optional<Box>(const Datum& part)>;

// With 'a for (quote a), and the same for a quasiquote and its commas.
Box box_as_typed(const Datum& datum, const OwnBox& own_box);
std::string atom_text(const Datum& atom);

}  // namespace funarg::printing
