#include "runtime/passes/decision_outline.hpp"

#include <fmt/format.h>
#include <range/v3/algorithm/find.hpp>

#include "runtime/value_text.hpp"
#include "support/text.hpp"

namespace funarg {

std::vector<Branch> branches_of(const DecisionTree::Decision& decision) {
  std::vector<Branch> branches;
  if (decision.if_pair != DecisionTree::none) branches.push_back({"a pair", decision.if_pair});
  for (const auto& [constant, next] : decision.cases) {
    branches.push_back({(constant.is(Value::Type::symbol) ? "'" : "") + brief(constant), next});
  }
  for (const auto& [shape, next] : decision.shapes) {
    branches.push_back({shape.record          ? "a " + shape.record->name
                        : decision.is_of_view ? "as the pattern has it"
                                              : fmt::format("a vector of {}", shape.size),
                        next});
  }
  if (decision.otherwise != DecisionTree::none) {
    const bool is_arm = decision.kind == DecisionTree::Decision::Kind::arm;
    branches.push_back({is_arm ? "guard fails" : "else", decision.otherwise});
  }
  return branches;
}

std::string place_text(const DecisionTree& tree, const Match& match, Place place) {
  constexpr std::size_t longest_name = 20;
  constexpr std::size_t deepest = 8;
  const auto& parts = tree.demands().parts;
  std::string opening;
  std::string closing;
  std::size_t depth = 0;
  for (; place != whole_subject && depth < deepest; place = parts[place].parent, ++depth) {
    const PatternDemands::Part& parent = parts[parts[place].parent];
    const auto field = ranges::find(parent.fields, place) - parent.fields.begin();
    if (!parts[place].view_by) {
      opening += parent.first == place  ? "(first "
                 : parent.rest == place ? "(rest "
                                        : fmt::format("(field {} ", field + 1);
      closing += ')';
    }
  }
  const auto* use = match.subject->as<Use>();
  const std::string subject = use ? shorten(use->variable.name.text(), longest_name) : "subject";
  return opening + (place == whole_subject ? subject : "…") + closing;
}

std::vector<std::string> outline(DecisionTree& tree, const Match& match,
                                 const std::function<std::string(std::size_t)>& arm_text) {
  using Kind = DecisionTree::Decision::Kind;
  constexpr std::size_t most_lines = 60;
  std::vector<std::string> lines;
  std::vector<std::pair<std::size_t, Branch>> waiting{{0, {"", DecisionTree::root}}};
  while (!waiting.empty() && lines.size() < most_lines) {
    const auto [depth, branch] = std::move(waiting.back());
    waiting.pop_back();
    const DecisionTree::Decision& decision = tree.at(branch.next);
    const std::string what = decision.kind == Kind::test
                                 ? place_text(tree, match, decision.place) + " is"
                             : decision.kind == Kind::arm ? arm_text(decision.arm)
                                                          : "error no-match";
    lines.push_back(fmt::format("{:{}}{}{}{}", "", 2 * depth, escape_controls(branch.answer),
                                depth == 0 ? "" : ": ", what));
    const std::vector<Branch> below = branches_of(decision);
    for (auto next = below.rbegin(); next != below.rend(); ++next)
      waiting.emplace_back(depth + 1, *next);
  }
  if (!waiting.empty()) lines.emplace_back("… the rest of the tree is left out");
  return lines;
}

}  // namespace funarg
