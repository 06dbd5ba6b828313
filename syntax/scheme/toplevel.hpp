// What a session and the runtime need to know of a Scheme program's statements and its library.
// The names here are internal.
#pragma once

#include <string>
#include <unordered_set>
#include <vector>

#include "syntax/program.hpp"

namespace funarg::scheme {

// Each top-level `begin` gives way to its statements, and the checks move to the end. `defined` are
// the names of the statements before these.
std::vector<Datum> top_level_statements(std::vector<Datum> data,
                                        std::unordered_set<Name> defined = {});
bool is_check(const Datum& statement);
// It says what the statements after it mean, and itself does nothing.
bool is_declaration(const Datum& statement);
std::vector<std::string> keywords();

Terms library_definitions(const std::unordered_set<Name>& wanted, const Vocabulary& vocabulary,
                          Binders& binders);
bool is_in_library(Name name, const Vocabulary& vocabulary);
std::vector<std::string> library_names(const Vocabulary& vocabulary);

}  // namespace funarg::scheme
