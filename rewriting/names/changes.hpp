// What a step has changed, as a reader sees it: found by comparing two lines of a trace.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "runtime/records/trace.hpp"

namespace funarg {

// The text of each definition in the state by its name, and that of the statement by the empty one.
using LineTexts = std::map<std::string, std::string>;
LineTexts texts_of(const TraceLine& line);

// A definition that comes into view or goes out of it is no change.
bool look_alike(const LineTexts& before, const LineTexts& after);

// Where the parts are in `after` that the step has put in. What has taken the redex's place is the
// first, and the values in the state that have changed follow.
std::vector<Path> results_of_step(const TraceLine& before, const TraceLine& after);

}  // namespace funarg
