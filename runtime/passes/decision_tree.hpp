// The arms of a `match` as a decision tree (Maranget, "Compiling Pattern Matching to Good Decision
// Trees", 2008). Trying arms in order asks the same questions again and again. The tree asks about
// each part of the subject at most once on any path.
//
// A whole tree can be exponentially large, so a node is built only when somebody reaches it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "runtime/objects.hpp"
#include "runtime/passes/pattern_demands.hpp"

namespace funarg {

class DecisionTree {
 public:
  using Index = std::uint32_t;
  static constexpr Index root = 0;
  // No branch leads to the root, so its index can stand for a missing branch.
  static constexpr Index none = root;

  struct Case {
    Value constant;
    Index next;
  };
  struct Decision {
    enum class Kind : std::uint8_t { unbuilt, test, arm, no_match };

    Kind kind = Kind::unbuilt;
    Place place = whole_subject;  // What a test looks at.
    std::uint32_t arm = 0;
    Index if_pair = none;
    MeteredVector<Case> cases{};                    // Sorted by constant.
    Index otherwise = none;                         // Of an arm: where to go on if its guard fails.
    std::vector<std::pair<Shape, Index>> shapes{};  // A structure comes before one that it extends.
    bool is_of_view = false;
  };

  explicit DecisionTree(const Match& match);

  // Follows the tree to an arm, or gives null. After a failed guard, start from its `otherwise`.
  // The answer and each `part` last until the tree is next used.
  const Decision* choose(const Value& subject, Index start = root) {
    parts_[whole_subject] = &subject;
    // The guard that failed may have used this tree on another subject.
    if (start != root) find_all_parts_again();
    const Decision* decision = &at(start);
    while (decision->kind == Decision::Kind::test) decision = &at(follow(*decision));
    return decision->kind == Decision::Kind::arm ? decision : nullptr;
  }
  // Where the arm's variables are, by slot.
  [[nodiscard]] std::span<const Place> places_bound(std::size_t arm) const {
    return demands_.arms[arm].variables;
  }
  [[nodiscard]] const Value& part(Place place) const { return *parts_[place]; }

  const Decision& at(Index index) {
    if (decisions_[index].kind == Decision::Kind::unbuilt) build(index);
    return decisions_[index];
  }
  [[nodiscard]] const PatternDemands& demands() const { return demands_; }

  // The arms to which no path leads. Gives none where the tree is too large to be sure.
  std::vector<std::size_t> unreachable_arms();

 private:
  // An arm that can still fit. It is a row of Maranget's matrix.
  struct Row {
    std::uint32_t arm;
    std::uint32_t next_demand = 0;
    std::uint32_t met_early = 0;  // Later demands, which tests for other arms have settled.
  };
  using Rows = MeteredVector<Row>;
  // What it takes to build a decision.
  struct Plan {
    Index parent;
    Rows rows;           // That demanded what the parent's test found.
    Rows unconcerned{};  // Of a test: the rows that demand nothing there, and so join each branch.
    std::size_t skipped = 0;  // Rows at the front whose guards have failed.
  };

  void build(Index index);
  void build_test(Index index, Place place, std::span<const Row> rows);
  void add_shapes(Index index, std::span<const std::pair<Row, Shape>> rows, Decision& test);
  Index add_branch(Index parent, Rows rows = {}, std::size_t skipped = 0);
  [[nodiscard]] const Demand* next_demand(Row& row, Index index) const;
  [[nodiscard]] bool is_tested_above(Index index, Place place) const;
  [[nodiscard]] Index follow(const Decision& test) {
    Budget::spend_work();
    const Value& part = *parts_[test.place];
    if (const Pair* pair = part.as<Pair>()) {
      if (test.if_pair == none) return test.otherwise;
      parts_[demands_.parts[test.place].first] = &pair->first;
      parts_[demands_.parts[test.place].rest] = &pair->rest;
      return test.if_pair;
    }
    if (!test.shapes.empty()) {
      if (const Index next = follow_shapes(test); next != none) return next;
    }
    // A few comparisons of bits are quicker than a search, and settle the usual case.
    constexpr std::size_t few = 8;
    for (std::size_t i = 0; i < test.cases.size() && i < few; ++i) {
      if (test.cases[i].constant.is_identical(part)) return test.cases[i].next;
    }
    return search_cases(test, part);
  }
  static Index search_cases(const Decision& test, const Value& atom);
  Index follow_shapes(const Decision& test);
  void make_view(Place place);
  void find_fields(Place place);
  void find_all_parts_again();
  void find_parts_again(Place place);

  PatternDemands demands_;
  MeteredVector<Decision> decisions_;
  MeteredVector<Plan> plans_;          // By the index of the decision.
  MeteredVector<const Value*> parts_;  // Of the subject, by place.
  Values views_;                       // By place too, if there are any.
  std::size_t effort_ = 0;
};

}  // namespace funarg
