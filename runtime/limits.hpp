// How far a run may go, and the budget that holds it to that.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

#include "support/interrupt.hpp"
#include "support/memory.hpp"

namespace funarg {

struct Limits {
  std::optional<std::size_t> max_steps{};  // Without it, there is no limit.
  std::optional<std::size_t> max_depth{};  // Without it, each engine has its own.
  std::size_t max_memory = std::size_t{1} << 30U;
  std::size_t max_file_size = std::size_t{16} << 20U;
  std::size_t max_nesting = 10'000;
  // For a strategy of the user's: how long one call of a member may take, and whether what it
  // prints itself is passed on.
  double max_seconds_in_strategy = 2;
  bool hears_strategy = true;
  // Of processor time, for a run whose steps turn out to be slow ones. It needs `max_steps`.
  std::optional<double> max_seconds{};
};

inline constexpr std::size_t usual_max_depth = 150'000;

// What is left of the limits during one run. Going past one throws a `limit` error.
class Budget {
 public:
  explicit Budget(const Limits& limits, std::size_t default_max_depth = usual_max_depth);
  Budget(const Budget&) = delete;
  Budget& operator=(const Budget&) = delete;
  ~Budget() { left_ = outer_; }

  void take_step() {
    check_interrupt();
    count_step();
  }
  // For an engine that checks for an interrupt only in loops and calls.
  void count_step() {
    if (--steps_left_ < 0) [[unlikely]]
      refill_steps();
  }
  [[nodiscard]] std::size_t steps() const {
    return static_cast<std::size_t>(max_steps_ - steps_left_ - steps_in_reserve_);
  }
  [[nodiscard]] std::size_t max_depth() const { return max_depth_; }
  [[nodiscard]] std::size_t work_spent() const;

  // For two runs that take turns: puts this budget out of force, or back in. It must be in force
  // when it ends.
  void swap_with_outer() {
    std::swap(left_, outer_);
    memory_.swap_with_outer();
  }
  // Begins to count again, with this many steps, and as much arithmetic as takes as long.
  void start_over(std::size_t max_steps);
  static void check_deadline();

  void check_depth(std::size_t calls) const {
    if (calls > max_depth_) too_deep(max_depth_);
  }
  [[noreturn]] static void too_deep(std::size_t max_depth);
  [[noreturn]] static void out_of_steps(std::size_t steps);

  // One step can visit a million list items or frames. So that a limit on steps also limits time,
  // such loops report their work, of which the limit allows a generous multiple.
  static constexpr std::size_t work_to_make_an_object = 8;
  static void spend_work(std::size_t items = 1) {
    left_.work -= static_cast<std::int64_t>(items);
    if (left_.work < 0) refill_work();
  }

  // Integers that grow for ever would take hours to fill the memory. So operations on huge ones
  // report the machine words that they will go through, and the limit on memory bounds the total.
  static void spend_arithmetic(double words);

 private:
  struct Left {
    std::int64_t work;
    double arithmetic;
    std::int64_t work_in_reserve = 0;
    std::optional<double> deadline{};
  };

  // Reading the clock is slow. So under a deadline, steps and work are held in reserve and handed
  // out in portions, and it is read between those.
  [[gnu::cold]] void refill_steps();
  [[gnu::cold]] static void refill_work();

  static Left left_;
  Left outer_ = left_;
  std::int64_t max_steps_;
  std::int64_t steps_left_ = max_steps_;
  std::int64_t steps_in_reserve_ = 0;
  std::size_t max_depth_;
  Memory::Allowance memory_;
};

}  // namespace funarg
