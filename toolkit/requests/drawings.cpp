#include "toolkit/requests/drawings.hpp"

#include <algorithm>

#include "rewriting/first_order/reducts.hpp"
#include "rewriting/graphs/beta_graph.hpp"
#include "rewriting/graphs/every_order.hpp"
#include "rewriting/graphs/straight_stretches.hpp"
#include "support/advice.hpp"
#include "toolkit/compare/compare.hpp"
#include "toolkit/show/side_by_side.hpp"
#include "treewalk/deriver.hpp"
#include "views/trees/graph_diagram.hpp"
#include "views/trees/match_diagram.hpp"
#include "views/trees/proof_tree.hpp"

namespace funarg {
namespace {

Drawing draw_ast(const Plan& plan, const Script& script, const WalkOptions& how) {
  const AstDiagramOptions look{.bindings = plan.request.bindings,
                               .elides = how.elides,
                               .hides_library = how.shown.hides_library};
  if (!plan.request.step) return draw_tree(*script.program.body, look);
  return draw_traced_ast(script.program, *plan.engines[0]->order, how.limits, *plan.request.step,
                         look);
}

Drawing draw_derivation(const Plan& plan, const Script& script, const WalkOptions& how) {
  std::vector<Derivation> derivations;
  std::optional<Error> limit;
  for (const Engine* engine :
       plan.engines.empty() ? std::vector{&reference_strategy()} : plan.engines) {
    Deriver deriver(script.program);
    const auto note = [&](const Observation& run, const Event& event) { deriver.note(run, event); };
    const Outcome outcome = observe(*engine, script.program, how.limits, note).value();
    derivations.push_back(std::move(deriver).derivation());
    if (!limit) limit = limit_of(outcome);
  }
  const bool is_pair = derivations.size() == 2;
  const auto parting = is_pair ? first_difference(derivations[0], derivations[1]) : std::nullopt;
  const auto tree_of = [&](std::size_t i) {
    return ProofTree(std::move(derivations[i]), how.elides, how.shown.hides_library, &script.source,
                     {plan.engines.empty() ? "" : plan.engines[i]->name, is_pair, parting});
  };
  const ProofTree tree = tree_of(0);
  if (!is_pair) return {{tree.dot()}, limit, tree.text(), {}, tree.latex(), tree.fits_in_tex()};
  const ProofTree other = tree_of(1);
  return {{tree.dot_beside(other)}, limit,
          tree.text_beside(other),  {},
          tree.latex_beside(other), tree.fits_in_tex() && other.fits_in_tex()};
}

Drawing draw_graph(const WalkOptions& how,
                   const std::function<ReductionGraph(std::size_t most_terms)>& explore) {
  constexpr std::size_t readable_terms = 60;
  const std::size_t most_terms = how.limits.max_steps.value() + 1;
  const bool is_bound_by_steps = !how.elides || most_terms <= readable_terms;
  ReductionGraph graph = explore(is_bound_by_steps ? most_terms : readable_terms);
  constexpr std::size_t few_terms = 14;
  const auto fold_to_fit = [&] {
    if (graph.terms.size() > few_terms || !fits_a_page(graph)) fold_straight_stretches(graph);
    if (!fits_a_page(graph)) fold_straight_stretches(graph, 1);
    return fits_a_page(graph);
  };
  // If it cannot be whole, where the orders part says enough.
  const bool may_be_cut = !is_bound_by_steps && !graph.has_user_rules;
  bool is_done = !how.elides || ((graph.is_whole() || !may_be_cut) && fold_to_fit()) || !may_be_cut;
  for (std::size_t terms = few_terms; !is_done && terms >= 4; terms -= 2) {
    graph = explore(terms);
    is_done = fold_to_fit();
  }
  Drawing drawing{{graph_diagram(graph, how.elides)}, {}, graph_summary(graph)};
  if (is_bound_by_steps && !graph.is_whole()) {
    drawing.limit = Error(ErrorKind::limit, "the graph goes on beyond the picture" +
                                                advice("; --max-steps raises the limit"));
  }
  return drawing;
}

}  // namespace

Drawing drawing_for(const Plan& plan, const Script& script) {
  const std::string& diagram = plan.request.kind;
  const WalkOptions how = plan.walking();
  if (diagram == "ast") return draw_ast(plan, script, how);
  if (diagram == "derivation") return draw_derivation(plan, script, how);
  if (diagram == "compare") return draw_comparison(plan.engines, script, how);
  if (diagram == "match") return {{match_diagram(script, how.elides)}, {}, match_text(script)};
  if (diagram == "env") {
    return plan.request.all ? draw_each_environment(*plan.engines[0], script, how)
                            : draw_environment(*plan.engines[0], script, how, plan.request.step);
  }
  return draw_graph(how, [&](std::size_t most_terms) {
    if (script.program.dialect.is_lambda_calculus)
      return beta_graph(script.program, how.limits, most_terms);
    return reduce_in_every_order(script.program, how.limits, most_terms);
  });
}

Drawing drawing_for(const Plan& plan, const trs::RuleSystem& system, const trs::Tree& term) {
  const WalkOptions how = plan.walking();
  // Here the limit on steps counts terms. The work of finding them is bounded apart from that.
  Limits for_search = how.limits;
  for_search.max_steps = std::max(steps_for_comparing, *how.limits.max_steps);
  return draw_graph(how, [&](std::size_t most_terms) {
    return trs::reduction_graph(system, term, for_search, most_terms);
  });
}

}  // namespace funarg
