#include "rewriting/first_order/critical_pairs.hpp"

#include <array>
#include <deque>
#include <set>
#include <utility>

#include "rewriting/first_order/reducts.hpp"
#include "rewriting/first_order/stepper.hpp"
#include "rewriting/first_order/unifier.hpp"
#include "support/stack.hpp"
#include "support/text.hpp"

namespace funarg::trs {
namespace {

using Verdict = CriticalPair::Verdict;

std::string shown(const Tree& term) {
  constexpr std::size_t longest = 2000;
  return shorten(text_of(term, 4 * longest), longest);
}

// Looks for a term to which two terms both rewrite.
class JoinSearch {
 public:
  JoinSearch(const RuleSystem& system, const Limits& limits) : system_(system), limits_(limits) {}

  Verdict run(const Tree& a, const Tree& b) {
    if (equal(a, b)) common = a;
    // Most pairs have one normal form, which is far cheaper to find than all their reducts.
    if (!common) within_limits([&](Budget& budget) { compare_normal_forms(a, b, budget); });
    const bool is_complete = common || within_limits([&](Budget& budget) { spread(a, b, budget); });
    return common                         ? Verdict::joins
           : is_complete && !has_skipped_ ? Verdict::never_joins
                                          : Verdict::undecided;
  }

  Tree common;
  std::size_t effort = 0;

 private:
  bool within_limits(const auto& search) {
    Budget budget(limits_);
    bool has_ended = true;
    try {
      search(budget);
    } catch (const Error&) {
      has_ended = false;
    }
    effort += budget.steps() + budget.work_spent();
    return has_ended;
  }

  void compare_normal_forms(const Tree& a, const Tree& b, Budget& budget) {
    const auto normal_form = [&](const Tree& term) {
      Stepper stepper(system_, term, Strategy::innermost);
      while (const RewriteRule* rule = stepper.find_redex()) {
        budget.take_step();
        stepper.contract(*rule);
      }
      return stepper.term();
    };
    if (Tree first = normal_form(a); equal(first, normal_form(b))) common = std::move(first);
  }

  // Breadth first, from both ends.
  void spread(const Tree& a, const Tree& b, Budget& budget) {
    constexpr std::size_t longest_text = 4000;
    std::array<std::set<MeteredString>, 2> seen;
    std::deque<std::pair<Tree, std::size_t>> waiting;
    const auto reach = [&](Tree term, std::size_t side) {
      MeteredString text = text_of(term, longest_text);
      Budget::spend_work(text.size());
      has_skipped_ = has_skipped_ || text.size() > longest_text;
      if (common || text.size() > longest_text || seen[side].contains(text)) return;
      if (seen[0].size() + seen[1].size() >= 2) budget.take_step();
      if (seen[1 - side].contains(text)) common = term;
      seen[side].insert(std::move(text));
      waiting.emplace_back(std::move(term), side);
    };
    reach(a, 0);
    reach(b, 1);
    for (; !waiting.empty() && !common; waiting.pop_front()) {
      const std::size_t side = waiting.front().second;
      for_each_step(waiting.front().first,
                    [&](const RewriteRule&, Tree next) { reach(std::move(next), side); });
    }
  }

  const RuleSystem& system_;
  const Limits& limits_;
  bool has_skipped_ = false;
};

class OverlapSearch {
 public:
  OverlapSearch(RuleSystem& system, const Limits& limits, bool all)
      : system_(system), limits_(limits), all_(all) {}

  CriticalPairs run() && {
    for (const RewriteRule& outer : system_.rules) search_in(outer, outer.left);
    return std::move(found_);
  }

 private:
  // A variable is no place for an overlap: both ways then join without fail.
  void search_in(const RewriteRule& outer, const Tree& part) {
    check_stack();
    for (const RewriteRule* inner : part.symbol().rules) {
      // At the root a rule agrees with itself, and two rules need meet only once.
      if (position_.empty() && inner->number <= outer.number) continue;
      if (!found_.is_cut_short) try_overlap(outer, part, *inner);
    }
    for (std::size_t i = 0; i < part.arguments().size(); ++i) {
      position_.push_back(i);
      search_in(outer, part.arguments()[i]);
      position_.pop_back();
    }
  }

  void try_overlap(const RewriteRule& outer, const Tree& part, const RewriteRule& inner) {
    constexpr std::size_t most_effort = 300'000'000;
    constexpr std::size_t most_pairs = 5'000;
    constexpr std::size_t effort_of_a_try = 10;
    check_interrupt();
    found_.is_cut_short = !all_ && (effort_ += effort_of_a_try) > most_effort;
    Unifier unifier(system_, outer, inner);
    {
      const Budget budget(limits_);
      if (!unifier.unify({&part, 0}, {&inner.left, 1})) return;
    }
    if (!all_ && found_.pairs.size() == most_pairs) found_.is_cut_short = true;
    if (found_.is_cut_short) return;

    const Tree overlap = unifier.instance({&outer.left, 0});
    const Tree by_outer = unifier.instance({&outer.right, 0});
    Tree by_inner = overlap;
    Tree* place = &by_inner;
    for (const std::size_t argument : position_) place = &place->own_argument(argument);
    *place = unifier.instance({&inner.right, 1});

    JoinSearch search(system_, limits_);
    const Verdict verdict = search.run(by_outer, by_inner);
    effort_ += search.effort;
    found_.pairs.push_back({&outer, &inner, shown(overlap), shown(by_outer), shown(by_inner),
                            verdict, search.common ? shown(search.common) : ""});
  }

  RuleSystem& system_;
  const Limits& limits_;
  bool all_;
  std::vector<std::size_t> position_;
  CriticalPairs found_;
  std::size_t effort_ = 0;
};

}  // namespace

CriticalPairs find_critical_pairs(RuleSystem& system, const Limits& limits, bool all) {
  return OverlapSearch(system, limits, all).run();
}

}  // namespace funarg::trs
