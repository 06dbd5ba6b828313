#include "toolkit/plugin.hpp"

#include <dlfcn.h>

#include <algorithm>
#include <map>

#include "support/isolation.hpp"
#include "toolkit/outcome_message.hpp"
#include "toolkit/plugin_build.hpp"
#include "treewalk/observation.hpp"

namespace funarg {
namespace {

Patience patience_for(const Limits& limits) {
  // The heap and the stack may each take what the limit allows.
  constexpr std::size_t slack = std::size_t{64} << 20U;
  const std::size_t memory =
      std::min(limits.max_memory, std::numeric_limits<std::size_t>::max() / 4);
  return {limits.max_seconds_in_strategy, 2 * memory + slack};
}

Error error_for(const Fault& fault, Span at = {}) {
  return {ErrorKind::strategy_fault, "the strategy " + fault.sentence, at};
}

Outcome ended_by(const Fault& fault, Outcome so_far = {}) {
  so_far.value.clear();
  so_far.error = error_for(fault, so_far.error ? *so_far.error->span : Span{});
  so_far.fault = fault.word;
  return so_far;
}

Outcome run_apart(const Engine& inside, const Program& program, const Limits& limits,
                  const Output& output) {
  constexpr char printed = 'p';
  constexpr char ended = 'e';
  Outcome outcome;
  Patience patience = patience_for(limits);
  patience.is_heard = limits.hears_strategy;
  const auto job = [&](const Messenger& send) {
    const auto print = [&](std::string_view text) { send(std::string(1, printed).append(text)); };
    send(ended + pack(inside.run(program, limits, print)));
  };
  const auto receive = [&](std::string_view message) {
    if (message[0] == printed) output(message.substr(1));
    if (message[0] == ended) outcome = unpack(message.substr(1));
  };
  try {
    const Budget for_kept_output(limits);
    if (const auto fault = run_isolated(job, receive, patience).fault) outcome = ended_by(*fault);
  } catch (const Error& error) {
    outcome = {"", error.at({}), {}};
  }
  return outcome;
}

// A listener lives in this process, so the run has to as well. It is rehearsed in another first,
// and then goes only as far as the rehearsal did.
Outcome observe_after_rehearsal(const Engine& inside, const Program& program, const Limits& limits,
                                const Output& output, Observation& observation) {
  if (Pulse::current) return inside.observe(program, limits, output, observation);
  const auto rehearse = [&](const Messenger& /*send*/) {
    Observation rehearsal(
        [&](const Observation& run, const Event& event) {
          // No run that is longer than this gets its frames shown at each step.
          constexpr std::size_t shown_steps = 10'000;
          if (event.number <= shown_steps) std::ignore = run.named_frames();
          Pulse::current->steps = event.number;
        },
        Observation::Keeps::nothing);
    inside.observe(program, limits, discard_output, rehearsal);
  };
  const auto [fault, safe_steps] = run_isolated(rehearse, {}, patience_for(limits));
  if (!fault) return inside.observe(program, limits, output, observation);
  // Its constructor and destructor are no steps, so no limit would keep it from running them.
  if (fault->suspect == Suspect::constructor || fault->suspect == Suspect::destructor)
    return ended_by(*fault);
  Limits cut_short = limits;
  cut_short.max_steps = safe_steps;
  return ended_by(*fault, inside.observe(program, cut_short, output, observation));
}

Engine open_library(const std::string& header, const std::filesystem::path& library) {
  const auto open = [&] { return dlopen(library.c_str(), RTLD_NOW | RTLD_LOCAL); };
  // Loading runs the header's static initialisers.
  const auto try_opening = [&](const Messenger& /*send*/) {
    const Suspect in("a static initialiser");
    open();
  };
  if (const auto fault = run_isolated(try_opening, {}, patience_for({})).fault)
    throw BadStrategy(header + " " + fault->sentence);
  void* handle = open();
  void* entry = handle ? dlsym(handle, "funarg_strategy") : nullptr;
  if (!entry)
    throw BadStrategy(header + " cannot be loaded", "is a member declared, but never defined?",
                      std::string(dlerror()) + "\n");

  Engine engine;
  std::string missing;
  reinterpret_cast<void (*)(Engine&, std::string&)>(entry)(engine, missing);
  if (missing.empty()) return engine;
  std::string details;
  for (const std::string_view member : split_lines(missing))
    details.append("  it lacks ").append(member).append("\n");
  throw BadStrategy(header + " is not an Environment",
                    "each member must be public, and have just these types", details);
}

}  // namespace

bool names_header(std::string_view engine) {
  return engine.find('/') != std::string_view::npos || engine.ends_with(".hpp") ||
         engine.ends_with(".h");
}

const Engine& load_plugin(const std::string& header) {
  static std::map<std::pair<std::string, std::filesystem::path>, Engine> loaded;
  const std::pair key{header, build_plugin(header)};
  if (const auto known = loaded.find(key); known != loaded.end()) return known->second;

  const Engine inside = open_library(header, key.second);
  Engine engine{.name = header,
                .idea = "a strategy of your own",
                .departure = "unknown",
                .shows_frames = inside.shows_frames,
                .is_plugin = true};
  engine.run = [inside](const Program& program, const Limits& limits, const Output& output) {
    return run_apart(inside, program, limits, output);
  };
  engine.observe = [inside](const Program& program, const Limits& limits, const Output& output,
                            Observation& observation) {
    return observe_after_rehearsal(inside, program, limits, output, observation);
  };
  return loaded[key] = std::move(engine);
}

std::string out_of_harms_way(const std::vector<const Engine*>& engines, const Limits& limits,
                             const std::function<std::string()>& compute) {
  if (std::ranges::none_of(engines, &Engine::is_plugin)) return compute();
  const auto job = [&](const Messenger& send) {
    Pulse::current = nullptr;  // So that each run is still watched, or rehearsed, by itself.
    send(compute());
  };
  std::string text;
  const auto receive = [&](std::string_view message) { text = message; };
  if (const auto fault = run_isolated(job, receive, patience_for(limits)).fault)
    throw error_for(*fault);
  return text;
}

std::string compute_safely(const Engine& engine, const Limits& limits,
                           const std::function<std::string()>& compute) {
  if (!engine.is_plugin) return compute();
  std::string text;
  run_isolated([&](const Messenger& send) { send(compute()); },
               [&](std::string_view message) { text = message; }, patience_for(limits));
  return text;
}

}  // namespace funarg
