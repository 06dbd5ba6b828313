// The lessons and their examples, which are built into the program.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "support/embedded.hpp"

namespace funarg {

struct Lesson {
  std::size_t number;
  std::string title;
  std::string_view markdown;
  std::string_view solutions;
  std::string file{};  // Its name in lessons/.
};
std::vector<Lesson> lessons();
// Throws a `UsageError` where there is none.
Lesson lesson_numbered(std::size_t number);

struct Example {
  std::string file;
  std::string text;  // Without the comments that give away its results.
};
std::vector<Example> example_programs();

// The programs and the rule files, by their names.
EmbeddedFiles example_files();

}  // namespace funarg
