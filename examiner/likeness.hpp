// Which of our faulty engines give the very answers that an interpreter has given.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "examiner/evidence.hpp"
#include "toolkit/engines/engine.hpp"

namespace funarg::examiner {

// A probe in Scheme or in our Lisp: in whichever has the answer that its own language gives it.
std::optional<Script> in_our_language(const Evidence& evidence, Rule rule);

std::vector<const Engine*> engines_like(const std::vector<Evidence>& all, Rule rule);

// The command that draws where `engine` goes wrong on it.
std::string drawing_command(const Engine& engine, const Script& script);

}  // namespace funarg::examiner
