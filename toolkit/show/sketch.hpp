// The student draws the environment: at each call, at each function that is made and at some
// lookups, by choosing a frame. The pictures have the student's own arrows, right or wrong.
#pragma once

#include <string>
#include <vector>

#include "toolkit/compare/walk.hpp"

namespace funarg {

struct Sketch {
  struct Choice {
    FrameNumber frame;  // What an answer is.
    std::string name;   // In the picture.
    std::string title;
  };

  std::size_t questions = 0;
  std::string svg{};
  std::string text{};  // The picture in words.
  // While a question is left.
  std::string prompt{};
  Span span{};
  std::vector<Choice> choices{};
  // After the last.
  std::string conclusion{};
  std::vector<std::string> mistakes{};
};

// How the drawing stands after these answers. Throws a `UsageError` if they do not fit the program.
Sketch sketch_after(const Script& script, const std::vector<FrameNumber>& answers);

}  // namespace funarg
