// A line of a trace as a tree, which views/viewer/layout.js lays out to fit the room that it has.
//
//   line = <div data-shape=SHAPE> <div>box…</div> <div>box…</div> </div>   the state, and the term
//   box  = <i MARKS>atom</i>  |  <b MARKS s=STYLE h=HEADER t=TEXT x=SUFFIX>box…</b>
//
// The attributes of a box are the members of `Box`, and its marks are classes. A line with
// `data-square` has the clauses of a `cond` in square brackets.
#pragma once

#include <cstdint>
#include <string>

#include "runtime/records/trace.hpp"

namespace funarg {

// How a slide shows the line.
enum class SlideShape : std::uint8_t {
  start,  // By itself.
  step,   // Under the one before it.
  board,  // Under several, as on a blackboard.
};

std::string term_markup(const TraceLine& line, SlideShape shape, bool elides);
// Then `term_markup` leaves parts out, which no click can unfold.
bool is_too_long_for_markup(const TraceLine& line);

}  // namespace funarg
