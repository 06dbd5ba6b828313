// A student's strategy as an engine. It is native code, so it runs in a process of its own.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "support/usage_error.hpp"
#include "toolkit/engine.hpp"

namespace funarg {

// The header cannot be made into an engine.
struct BadStrategy : UsageError {
  using UsageError::UsageError;
};

bool names_header(std::string_view engine);
const Engine& load_plugin(const std::string& header);

// Computes a text from observed runs of `engine`, out of harm's way if that is a student's.
// Gives an empty text if the strategy brings its process down.
std::string compute_safely(const Engine& engine, const Limits& limits,
                           const std::function<std::string()>& compute);
// The same for several engines, but it throws a `strategy-fault` error where that gives no text.
std::string out_of_harms_way(const std::vector<const Engine*>& engines, const Limits& limits,
                             const std::function<std::string()>& compute);

}  // namespace funarg
