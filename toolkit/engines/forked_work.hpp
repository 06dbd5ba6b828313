// The one protocol for work that is done in a forked process. On its way the work may print and may
// send reports. It ends in its result, or in the error that it has thrown.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "support/forked.hpp"
#include "toolkit/engines/engine.hpp"

namespace funarg {

struct Channel {
  Output print = discard_output;
  Messenger report{};
};
using Work = std::function<std::string(const Channel&)>;

// In the forked process.
void do_and_send(const Work& work, const Messenger& send);
// In this one, for each message. Gives the result once that comes, or throws what the work threw.
std::optional<std::string> pass_on(std::string_view message, const Channel& channel);

// In a supervised process if any of the engines is a student's in C++, and else in this one. Throws
// a `StrategyFault` if that brings the process down.
std::string work_apart(const std::vector<const Engine*>& engines, const Limits& limits,
                       const Work& work, const Channel& channel);

}  // namespace funarg
