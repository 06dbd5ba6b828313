// One function for each kind of exercise. Each may throw the `Error` of an answer that is
// ill-formed.
#pragma once

#include "toolkit/compare/compare.hpp"
#include "toolkit/exercises/marking.hpp"
#include "toolkit/requests/answer.hpp"

namespace funarg::kinds {

// The student says what happens.
Marking result(const Exercise& exercise, const Source& answer);
Marking count(const Exercise& exercise, const Source& answer);
Marking steps(const Exercise& exercise, const Source& answer);
Marking frame(const Exercise& exercise, const Source& answer);
Marking choice(const Exercise& exercise, const Source& answer);

// The student writes something that is to behave in some way.
Marking program(const Exercise& exercise, const Source& answer);
Marking strategy(const Exercise& exercise, const Source& answer);
Marking rules(const Exercise& exercise, const Source& answer);

// Steps and not seconds, so that an answer gets the same mark everywhere.
inline constexpr Limits limits{
    .max_steps = 200'000, .max_depth = 500, .max_memory = std::size_t{64} << 20U};

Script script_from(const Source& source);
answers::Rewrite rewritten(const Source& rules, const std::string& term);

}  // namespace funarg::kinds
