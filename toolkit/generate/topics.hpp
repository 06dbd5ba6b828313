// The topics by which strategies are graded and quizzes are set.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "runtime/limits.hpp"
#include "syntax/program.hpp"
#include "toolkit/generate/generator.hpp"

namespace funarg {

// What a program makes use of.
struct Traits {
  explicit Traits(const Program& program);

  bool has_inner_block = false;
  bool repeats_a_name = false;
  bool has_free_variable = false;  // Some function uses a variable from outside itself.
  bool recurs = false;
  bool defines_late = false;
  bool assigns = false;
  bool mutates_vector = false;
};

struct Topic {
  std::string_view name;
  std::vector<std::string_view> programs;  // Written for it, the simplest first.
  Features features;                       // For generating more.
  // Keeps a program, as it is generated and shrunk, from being about something else.
  bool (*covers)(const Traits&);
  bool is_built_on = false;  // A strategy that fails here can be expected to fail later topics too.
};

const std::vector<Topic>& topics();
// Hyphens may stand for spaces. Throws a `UsageError` that suggests the nearest name.
const Topic& find_topic(std::string_view name);
// The programs of traps.lisp under that heading.
std::vector<std::string_view> traps_for(std::string_view topic);
// The most advanced topic that a program touches.
const Topic& topic_of(const Program& program);

// The program that a search tries in its `round`. Early rounds give small ones.
Script program_for(const Features& features, std::uint64_t seed, std::size_t round);

// Everything that a strategy is ever asked about, but no sugar and no library.
inline constexpr Features all_topics{
    .data = false, .printing = false, .sugar = false, .mischief = false};

// Generated programs end well within these, or never.
inline constexpr Limits limits_for_small_programs{.max_steps = 5000,
                                                  .max_depth = 200,
                                                  .max_memory = std::size_t{32} << 20U,
                                                  .max_seconds_in_strategy = 0.25,
                                                  .hears_strategy = false};

}  // namespace funarg
