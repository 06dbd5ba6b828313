// Who needs a place in the pictures of a run, when, and near whom.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "views/frames/places.hpp"

namespace funarg::diagram {

// The steps in which something is shown.
class Presence {
 public:
  void add(std::size_t step);  // Later than any before.
  [[nodiscard]] bool overlaps(const Presence& other) const;
  [[nodiscard]] std::size_t first() const { return periods_.front().first; }
  [[nodiscard]] std::size_t last() const { return periods_.back().last; }
  [[nodiscard]] double steps() const { return steps_; }

 private:
  std::vector<Period> periods_;
  double steps_ = 0;
};

// One box, for as long as it has one place. Others may stand there while it is out of sight.
struct Stay {
  const Box* box;  // As it is first shown.
  int width = 0;   // The most that it needs.
  int height = 0;
  bool is_ever_tagged = false;
  std::size_t family = 0;  // Stays of one box, and of data that is ever linked, have the same.
  std::optional<std::size_t> before{};  // Its box's stay until the program rearranged its family.
  std::optional<std::size_t> under{};   // On the stack.
  Presence shown{};
};

// One arrow between two stays.
struct Tie {
  std::size_t from;  // Both are stays.
  std::size_t to;
  Link link;
  std::size_t row;  // Of its cell.
  std::size_t column;
  Presence shown{};
  Rectangle cell{};
};

struct Stays {
  explicit Stays(std::span<const Diagram> run);

  std::vector<Stay> all;
  std::vector<Tie> ties;  // Within a step, in the order of a walk from the frames, depth first.
  std::vector<std::vector<std::size_t>> of_box;  // By the step, and by the box's index in it.
};

}  // namespace funarg::diagram
