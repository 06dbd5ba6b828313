// A student's strategy as an engine. It is native code, so it is loaded and run only in forked
// processes, which send back plain records.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "support/deprecated.hpp"
#include "support/isolation.hpp"
#include "support/usage_error.hpp"
#include "toolkit/engines/engine.hpp"
#include "toolkit/engines/packing.hpp"

namespace funarg {

// The header cannot be made into an engine, and it alone is to blame.
struct BadStrategy : UsageError {
  using UsageError::UsageError;
};

// The strategy has brought down its process, or got stuck.
struct StrategyFault : Error {
  StrategyFault(const Fault& fault, std::size_t steps);

  // `so_far` is that of a run which stopped just short of the fault, and so knows its position.
  [[nodiscard]] Outcome as_outcome(Outcome so_far = {}) const;

  std::string_view word;
  std::size_t steps;  // That an observed run had taken.
};

bool names_header(std::string_view engine);
// The engine's `run` forks by itself. Its `observe` cannot, since a listener needs the run's own
// heap, so call that only inside one of the functions below.
const Engine& load_plugin(const std::string& header);

// It runs in a forked process if any of the engines is a student's, and else in this one. Throws a
// `StrategyFault`, or the `Error` that it threw.
std::string compute_apart(const std::vector<const Engine*>& engines, const Limits& limits,
                          const std::function<std::string(const Output&)>& compute,
                          const Output& output = discard_output);

template <class Record>
struct UpToFault {
  Record record;
  std::optional<StrategyFault> fault{};
};

// The record that `observe` makes of a run under the limits that it is given. After a fault it is
// called again, with limits that stop just short of that.
template <class Observe, class Record = std::invoke_result_t<Observe, Limits>>
UpToFault<Record> observe_apart(const Engine& engine, Limits limits, const Observe& observe) {
  if (!engine.is_plugin) return {observe(limits)};
  limits.hears_strategy = false;  // The run that the user asked for has said it all.
  const auto attempt = [&] {
    return unpack<Record>(
        compute_apart({&engine}, limits, [&](const Output&) { return pack(observe(limits)); }));
  };
  try {
    return {attempt()};
  } catch (const StrategyFault& fault) {
    limits.max_steps = fault.steps;
    try {
      return {attempt(), fault};
    } catch (const StrategyFault&) {
      return {Record{}, fault};  // No limit keeps a run from the constructor or the destructor.
    }
  }
}

FUNARG_DEPRECATED void run_apart(const std::vector<const Engine*>& engines, const Limits& limits,
                                 const std::function<void(const Messenger& send)>& job,
                                 const Messenger& receive);
FUNARG_DEPRECATED inline std::string out_of_harms_way(const std::vector<const Engine*>& engines,
                                                      const Limits& limits,
                                                      const std::function<std::string()>& compute) {
  return compute_apart(engines, limits, [&](const Output&) { return compute(); });
}
FUNARG_DEPRECATED inline std::string compute_safely(const Engine& engine, const Limits& limits,
                                                    const std::function<std::string()>& compute) {
  return observe_apart(engine, limits, [&](const Limits&) { return compute(); }).record;
}

}  // namespace funarg
