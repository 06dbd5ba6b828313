// A language, as far as probes need it: how it may spell each form, and its rule of scope.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "examiner/notations/forms.hpp"
#include "examiner/probes/model.hpp"

namespace funarg::examiner {

struct Notation {
  std::string name;
  std::string ending = ".txt";  // Of a program's file.
  // Where there are several, only programs on which they agree are asked.
  std::vector<Reach> globals{Reach::when_run, Reach::from_there_on};
  std::vector<Reach> locals{Reach::whole_scope, Reach::when_run, Reach::from_there_on};
  // The rule of an interpreter that refuses a function which mentions a name yet to be defined.
  std::optional<Reach> if_compiled{};
  std::vector<Form> known_by{};  // An interpreter that lacks one is not guessed to have this one.
  std::map<Form, std::vector<std::string>> spellings{};
  // It has `return`, and so blocks, conditionals and assignments are no expressions.
  bool has_statements = false;
};

// Throws a `UsageError` with the line and the cause.
Notation read_notation(const std::string& file, std::string_view text);

// In the order in which they are tried.
const std::vector<Notation>& shipped_notations();
std::vector<std::string> shipped_names();
// By its name, or by the path of its file.
Notation find_notation(const std::string& name);

struct Hole {
  std::size_t start;
  std::size_t end;
  std::string_view name;
};
// The next `{word}` from the byte at `from`.
std::optional<Hole> next_hole(std::string_view spelling, std::size_t from);

}  // namespace funarg::examiner
