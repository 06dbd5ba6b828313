#include "rewriting/first_order/reducts.hpp"

#include <array>
#include <map>
#include <optional>
#include <utility>

#include "rewriting/first_order/normalise.hpp"
#include "support/stack.hpp"

namespace funarg::trs {
namespace {

class GraphBuilder {
 public:
  GraphBuilder(const RuleSystem& system, const Tree& start) : system_(system) {
    graph_.has_user_rules = true;
    number(start, 1);
  }

  ReductionGraph build(std::size_t most_terms) && {
    follow(Strategy::innermost, &ReductionGraph::Step::is_strict, most_terms / 3);
    follow(Strategy::outermost, &ReductionGraph::Step::is_lazy, 2 * most_terms / 3);
    for (std::size_t from = 0; from < terms_.size(); ++from) {
      graph_.terms[from].is_value = true;
      for_each_step(Tree(terms_[from]), [&](const RewriteRule& rule, const Tree& result) {
        graph_.terms[from].is_value = false;
        if (!add_step(from, rule, result, most_terms)) graph_.terms[from].goes_on = true;
      });
    }
    return std::move(graph_);
  }

 private:
  void follow(Strategy strategy, bool ReductionGraph::Step::*is_on_path, std::size_t room) {
    for (std::size_t from = 0;;) {
      Stepper stepper(system_, terms_[from], strategy);
      const RewriteRule* rule = stepper.find_redex();
      if (!rule) return;
      stepper.contract(*rule);
      ReductionGraph::Step* step = add_step(from, *rule, stepper.term(), room);
      if (!step || std::exchange(step->*is_on_path, true)) return;
      from = step->to;
    }
  }

  // Null where there is no room for the result.
  ReductionGraph::Step* add_step(std::size_t from, const RewriteRule& rule, const Tree& result,
                                 std::size_t room) {
    const std::optional<std::size_t> to = number(result, room);
    if (!to) return nullptr;
    const auto [known, is_new] = steps_.try_emplace({from, *to, rule.number}, graph_.steps.size());
    if (is_new)
      graph_.steps.push_back(
          {.from = from, .to = *to, .rule = Rule::user, .user_rule = rule.number});
    return &graph_.steps[known->second];
  }

  std::optional<std::size_t> number(const Tree& term, std::size_t room) {
    constexpr std::size_t longest_text = 200'000;
    MeteredString text = text_of(term, longest_text);
    Budget::spend_work(text.size() / 4);
    if (const auto known = numbers_.find(text); known != numbers_.end()) return known->second;
    if (!terms_.empty() && (terms_.size() >= room || text.size() > longest_text))
      return std::nullopt;
    graph_.terms.push_back({as_program(term)});
    terms_.push_back(term);
    return numbers_[std::move(text)] = terms_.size() - 1;
  }

  const RuleSystem& system_;
  ReductionGraph graph_;
  std::vector<Tree> terms_;
  std::map<MeteredString, std::size_t> numbers_;
  std::map<std::array<std::size_t, 3>, std::size_t> steps_;
};

}  // namespace

void for_each_step(const Tree& term, const StepVisitor& visit) {
  check_stack();
  if (term.is_known_normal()) return;
  Matcher matcher;
  for (const RewriteRule* rule : term.symbol().rules) {
    if (matcher.matches(*rule, term)) visit(*rule, matcher.result(*rule));
  }
  for (std::size_t i = 0; i < term.arguments().size(); ++i) {
    for_each_step(term.arguments()[i], [&](const RewriteRule& rule, Tree result) {
      check_stack();
      Budget::spend_work();
      Tree whole = term;
      whole.own_argument(i) = std::move(result);
      visit(rule, std::move(whole));
    });
  }
}

ReductionGraph reduction_graph(const RuleSystem& system, const Tree& start, const Limits& limits,
                               std::size_t most_terms) {
  const Budget budget(limits);
  return GraphBuilder(system, start).build(most_terms);
}

}  // namespace funarg::trs
