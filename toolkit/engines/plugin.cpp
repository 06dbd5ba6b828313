#include "toolkit/engines/plugin.hpp"

#include <dlfcn.h>

#include <algorithm>
#include <limits>
#include <map>

#include <range/v3/algorithm/none_of.hpp>

#include "toolkit/engines/forked_work.hpp"
#include "toolkit/engines/plugin_build.hpp"
#include "toolkit/load/load.hpp"

namespace funarg {
namespace {

Patience patience_for(const Limits& limits) {
  // The heap and the stack may each take what the limit allows.
  constexpr std::size_t slack = std::size_t{64} << 20U;
  const std::size_t memory =
      std::min(limits.max_memory, std::numeric_limits<std::size_t>::max() / 4);
  return {limits.max_seconds_in_strategy, 2 * memory + slack, limits.hears_strategy};
}

Isolated supervised(const Work& work, const Channel& channel, const Limits& limits,
                    std::string& result) {
  const auto receive = [&](std::string_view message) {
    result = pass_on(message, channel).value_or("");
  };
  return run_isolated([&](const Messenger& send) { do_and_send(work, send); }, receive,
                      patience_for(limits));
}

// What loading a library finds out.
struct Loaded {
  Engine engine{};
  std::string missing_members{};
  std::string failure{};
};

// This runs the header's static initialisers. Binding symbols only as they are needed is quicker,
// but does not tell whether any is missing.
Loaded load_here(const std::filesystem::path& library, int binding = RTLD_LAZY) {
  const Suspect in("a static initialiser");
  void* handle = dlopen(library.c_str(), binding | RTLD_LOCAL);
  void* entry = handle ? dlsym(handle, "funarg_strategy") : nullptr;
  if (!entry) return {.failure = dlerror()};
  Loaded loaded;
  reinterpret_cast<void (*)(Engine&, std::string&)>(entry)(loaded.engine, loaded.missing_members);
  return loaded;
}

Engine engine_in(const std::filesystem::path& library) {
  Loaded loaded = load_here(library);
  if (!loaded.failure.empty())
    throw Error(ErrorKind::strategy_fault, "the strategy cannot be loaded: " + loaded.failure);
  return std::move(loaded.engine);
}

struct Trial {
  bool shows_frames;
  bool may_alias_variables;
  std::string built_on;
  std::string missing_members;
  std::string failure;

  friend auto fields(Trial& t) {
    return std::tie(t.shows_frames, t.may_alias_variables, t.built_on, t.missing_members,
                    t.failure);
  }
};

Trial try_loading(const std::string& header, const std::filesystem::path& library) {
  const auto load = [&](const Channel& /*channel*/) {
    const auto [engine, missing_members, failure] = load_here(library, RTLD_NOW);
    return pack(Trial{engine.shows_frames, engine.may_alias_variables, engine.built_on,
                      missing_members, failure});
  };
  std::string packed;
  if (const auto fault = supervised(load, {}, {.hears_strategy = false}, packed).fault)
    throw BadStrategy(header + " " + fault->sentence);
  auto trial = unpack<Trial>(packed);
  if (trial.failure.find("symbol") != std::string::npos) {
    throw BadStrategy(header + " cannot be loaded", "is a member declared, but never defined?",
                      escape_controls(trial.failure) + "\n");
  }
  if (!trial.failure.empty()) {
    throw UsageError("a compiled strategy cannot be loaded from the cache",
                     "set XDG_CACHE_HOME to a folder from which programs may run",
                     escape_controls(trial.failure) + "\n");
  }
  if (trial.missing_members.empty()) return trial;
  std::string details;
  for (const std::string_view member : split_lines(trial.missing_members))
    details.append("  it lacks ").append(member).append("\n");
  throw BadStrategy(header + " is not an Environment",
                    "each member must be public, and have just these types", details);
}

Outcome run_forked(const Engine& engine, const std::filesystem::path& library,
                   const Program& program, const Limits& limits, const Output& output) {
  const auto run = [&](const Output& print) {
    return pack(engine_in(library).run(program, limits, print));
  };
  try {
    const Budget for_kept_output(limits);
    return unpack(compute_apart({&engine}, limits, run, output));
  } catch (const StrategyFault& fault) {
    return fault.as_outcome();
  } catch (const Error& error) {
    return {"", error.at({}), {}};
  }
}

}  // namespace

StrategyFault::StrategyFault(const Fault& fault, std::size_t steps)
    : Error(ErrorKind::strategy_fault, "the strategy " + fault.sentence, Span{}),
      word(fault.word),
      steps(steps) {}

Outcome StrategyFault::as_outcome(Outcome so_far) const {
  so_far.value.clear();
  so_far.error = at(so_far.error ? *so_far.error->span : Span{});
  so_far.fault = word;
  return so_far;
}

bool names_header(std::string_view engine) {
  return engine.find('/') != std::string_view::npos || is_cpp_file(engine);
}

const Engine& load_plugin(const std::string& header) {
  static std::map<std::pair<std::string, std::filesystem::path>, Engine> loaded;
  const std::filesystem::path library = build_plugin(header);
  if (const auto known = loaded.find({header, library}); known != loaded.end())
    return known->second;

  const Trial trial = try_loading(header, library);
  Engine& engine = loaded[{header, library}] = {.name = header,
                                                .idea = "a strategy of your own",
                                                .departure = "unknown",
                                                .shows_frames = trial.shows_frames,
                                                .is_plugin = true,
                                                .built_on = trial.built_on,
                                                .kind = Engine::Kind::strategy,
                                                .may_alias_variables = trial.may_alias_variables};
  engine.run = [&engine, library](const Program& program, const Limits& limits,
                                  const Output& output) {
    return run_forked(engine, library, program, limits, output);
  };
  engine.observe = [library](const Program& program, const Limits& limits, const Output& output,
                             Observation& observation) {
    return engine_in(library).observe(program, limits, output, observation);
  };
  return engine;
}

std::string work_apart(const std::vector<const Engine*>& engines, const Limits& limits,
                       const Work& work, const Channel& channel) {
  const bool is_apart_already = Pulse::current != nullptr;
  if (is_apart_already || ranges::none_of(engines, &Engine::is_plugin)) return work(channel);
  std::string result;
  const auto [fault, steps] = supervised(work, channel, limits, result);
  if (fault) throw StrategyFault(*fault, steps);
  return result;
}

void run_apart(const std::vector<const Engine*>& engines, const Limits& limits,
               const std::function<void(const Messenger& send)>& job, const Messenger& receive) {
  work_apart(engines, limits, [&](const Channel& channel) { return job(channel.report), ""; },
             {.report = receive});
}

std::string compute_apart(const std::vector<const Engine*>& engines, const Limits& limits,
                          const std::function<std::string(const Output&)>& compute,
                          const Output& output) {
  return work_apart(engines, limits, [&](const Channel& channel) { return compute(channel.print); },
                    {output});
}

}  // namespace funarg
