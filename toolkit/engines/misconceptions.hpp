// The models of a language that Lu and Krishnamurthi (OOPSLA 2024) found behind students' answers.
#pragma once

#include <string>
#include <vector>

#include "toolkit/engines/engine.hpp"

namespace funarg {

// The engine, as one of these models.
Engine believed(Engine engine, std::string belief, std::string elsewhere, int lesson = 0);

// All but `flat`, `frame-stack` and `need`, which are engines in their own right.
std::vector<Engine> mistaken_strategies();

}  // namespace funarg
