// A decision tree, flattened so that its usual tests take a comparison of bits each.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "bytecode/chunk.hpp"

namespace funarg::registers {

class Matcher {
 public:
  explicit Matcher(const Chunk::MatchTable& table);

  [[nodiscard]] bool has_guards() const { return has_guards_; }
  // Gives the arm, and puts what that binds into the slots above `slot`. After a failed guard,
  // `start` is where the tree goes on, and the subject is in that slot.
  std::size_t choose(const Value& subject, Value* slot, DecisionTree::Index start);

 private:
  // A part of the subject is one of the values that lie side by side in a pair or a structure.
  struct Path {
    Place parent;
    std::uint32_t offset;
  };
  // As the tree's decisions are, these are made when they are first reached.
  struct Step {
    DecisionTree::Decision::Kind kind = DecisionTree::Decision::Kind::unbuilt;
    Place place = whole_subject;
    Path path{};
    std::uint32_t arm = 0;
    DecisionTree::Index if_pair = DecisionTree::none;
    DecisionTree::Index otherwise = DecisionTree::none;
    bool has_floats = false;  // Among its cases. One of those may equal an integer.
    std::vector<std::pair<const RecordType*, DecisionTree::Index>> records{};
    std::vector<DecisionTree::Case> cases{};
    std::vector<Path> bound{};
  };
  static constexpr std::size_t most_places = 64;

  void build(DecisionTree::Index index);
  // `none` where it takes the tree itself to tell.
  static DecisionTree::Index follow(const Step& test, const Value& part, const Value*& inside);
  std::size_t choose_by_tree(const Value& subject, Value* slot, DecisionTree::Index start) const;

  const Chunk::MatchTable& table_;
  std::vector<Path> paths_;  // By place. Empty if the tree is too unusual to flatten.
  std::vector<Step> steps_;  // By the tree's index.
  bool has_guards_ = false;
};

}  // namespace funarg::registers
