// Grades a strategy, topic by topic, and shrinks each failure to a program worth reading.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "toolkit/engines/engine.hpp"

namespace funarg {

class ProgramSupply;

struct GradeOptions {
  const Engine* against;
  std::uint64_t seed = 1;
  std::size_t programs = 100;  // Generated for each topic.
  std::function<void()> on_topic_done{};
  std::shared_ptr<const std::vector<ProgramSupply>> supplies{};  // From `prepare_for_class`.
};

struct Failure {
  Script script;
  Result expected;
  Result actual;
  std::string why;
  std::string hint{};  // At the cause, in the strategy's own code.
};

struct TopicGrade {
  std::string_view topic;
  std::size_t programs = 0;
  std::optional<Failure> failure{};
  const Engine* resembles = nullptr;  // A faulty built-in strategy, on all of those programs.
};

struct Grade {
  std::string strategy;
  std::string problem{};  // Why it could not be graded at all.
  std::vector<TopicGrade> topics{};
  const Engine* resembles = nullptr;  // On every topic.
  std::string note{};                 // What a lecturer should know that no test shows.

  [[nodiscard]] std::size_t topics_passed() const;
  [[nodiscard]] bool passes() const { return problem.empty() && topics_passed() == topics.size(); }
};

// Throws a `UsageError` if no strategy could match that engine.
void check_can_grade_against(const Engine& engine);

// The same options, with which each further grading is quicker.
GradeOptions prepare_for_class(GradeOptions options);

Grade grade(const Engine& strategy, const GradeOptions& options);

}  // namespace funarg
