#include "runtime/limits.hpp"

#include <algorithm>
#include <ctime>
#include <limits>
#include <utility>

#include <fmt/format.h>

#include "runtime/heap.hpp"
#include "support/advice.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace funarg {
namespace {

constexpr std::int64_t unlimited = std::numeric_limits<std::int64_t>::max();

std::int64_t steps_allowed(const Limits& limits) {
  return limits.max_steps
             ? static_cast<std::int64_t>(std::min<std::uint64_t>(*limits.max_steps, unlimited))
             : unlimited;
}

std::int64_t work_allowed(std::int64_t max_steps) {
  constexpr std::int64_t for_any_run = 20'000'000;
  constexpr std::int64_t for_each_step = 20;
  return for_any_run +
         for_each_step * std::min(max_steps, (unlimited - for_any_run) / for_each_step);
}

double processor_seconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

// False if the `reserve` cannot make up for what is missing.
bool refill(std::int64_t& left, std::int64_t& reserve, std::int64_t portion) {
  const std::int64_t moved = std::min(reserve, portion - left);
  reserve -= moved;
  left += moved;
  return left >= 0;
}

}  // namespace

Budget::Left Budget::left_{unlimited, std::numeric_limits<double>::infinity()};

Budget::Budget(const Limits& limits, std::size_t default_max_depth)
    : max_steps_(steps_allowed(limits)),
      max_depth_(limits.max_depth.value_or(default_max_depth)),
      memory_(limits.max_memory) {
  left_ = {work_allowed(max_steps_), 2 * static_cast<double>(limits.max_memory)};
  if (limits.max_seconds) {
    left_.deadline = processor_seconds() + *limits.max_seconds;
    std::swap(steps_left_, steps_in_reserve_);
    std::swap(left_.work, left_.work_in_reserve);
  }
  Heap::reschedule();
}

void Budget::start_over(std::size_t max_steps) {
  steps_left_ = max_steps_ = static_cast<std::int64_t>(max_steps);
  left_.work = work_allowed(max_steps_);
  constexpr double words_in_a_step = 5;
  left_.arithmetic = words_in_a_step * static_cast<double>(max_steps);
}

std::size_t Budget::work_spent() const {
  return static_cast<std::size_t>(work_allowed(max_steps_) - left_.work - left_.work_in_reserve);
}

void Budget::spend_arithmetic(double words) {
  left_.arithmetic -= words;
  if (left_.arithmetic >= 0) return;
  throw Error(Limit::memory, "the integers are too large to go on computing with" +
                                 advice("; --max-memory raises the limit"));
}

void Budget::refill_steps() {
  constexpr std::int64_t portion = 10'000;
  steps_left_ = 0;
  if (steps_in_reserve_ == 0) out_of_steps(steps());
  check_deadline();
  refill(--steps_left_, steps_in_reserve_, portion);
}

void Budget::refill_work() {
  constexpr std::int64_t portion = 200'000;
  check_deadline();
  if (refill(left_.work, left_.work_in_reserve, portion)) return;
  throw Error(Limit::steps, "the steps go through too many items, terms or frames" +
                                advice("; --max-steps raises the limit"));
}

void Budget::check_deadline() {
  if (!left_.deadline || processor_seconds() < *left_.deadline) return;
  throw Error(Limit::steps, "no result in the time that an engine gets" +
                                advice("; with --max-steps, only steps count"));
}

void Budget::out_of_steps(std::size_t steps) {
  throw Error(Limit::steps, "no result after " + count_of(steps, "step") +
                                advice("; --max-steps raises the limit"));
}

void Budget::too_deep(std::size_t max_depth) {
  throw Error(Limit::depth,
              fmt::format("calls are nested more than {} deep", with_commas(max_depth)) +
                  advice("; --max-depth raises the limit"));
}

}  // namespace funarg
