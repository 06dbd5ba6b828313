// What an interpreter has printed, and how to find an answer in it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "examiner/probes/model.hpp"

namespace funarg::examiner {

struct Reply {
  enum class End : std::uint8_t { by_itself, answered, out_of_time, too_long };

  std::string output;  // Of both streams.
  End end = End::by_itself;
  double seconds = 0;
};

// The numbers in `output` that could be answers, each less `answer_base`. A prompt or a second copy
// may follow one without a space.
std::vector<int> answers_in(std::string_view output);

// In words, for a reply with no answer. The reply to a `harmless` program tells what is only noise.
std::string describe_failure(const Reply& reply, const Reply& harmless, std::string_view sent);

// Those that are not empty, without their colours and their indentation.
std::vector<std::string> lines_in(std::string_view output);
// Short, and without control characters.
std::string fit_to_show(std::string_view line);

}  // namespace funarg::examiner
