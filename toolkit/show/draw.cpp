#include "toolkit/show/draw.hpp"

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

const Engine& only_engine(const DrawOptions& options, const Engine& otherwise) {
  if (options.engines.size() > 1)
    throw UsageError("`draw " + options.diagram + "` takes one engine",
                     "`draw compare` takes several");
  return options.engines.empty() ? otherwise : *options.engines[0];
}

void require_diagrams(const Engine& engine) {
  require_frames(engine);
  if (!engine.shows_frames)
    throw UsageError(engine.name + " " + why_without_diagrams(engine) +
                     ", so its frames cannot be drawn");
}

Drawing draw_ast(const Script& script, const DrawOptions& options) {
  const AstDiagramOptions look{.bindings = options.bindings,
                               .elides = options.how.elides,
                               .hides_library = options.how.shown.hides_library};
  const Engine& engine = only_engine(options, specifying_engine());
  if (!engine.order)
    throw UsageError("`draw ast` shows steps of rewriting",
                     "choose --order strict, lazy, need or normal");
  if (!options.step) return draw_tree(*script.program.body, look);
  return draw_traced_ast(script.program, *engine.order, options.how.limits, *options.step, look);
}

Drawing draw_derivation(const Script& script, const WalkOptions& how) {
  Deriver deriver(script.program);
  const Outcome outcome =
      observe(reference_strategy(), script.program, how.limits,
              [&](const Observation& /*run*/, const Event& event) { deriver.note(event); })
          .value();
  const ProofTree tree(std::move(deriver).derivation(), how.elides, how.shown.hides_library);
  return {.pictures = {tree.dot()},
          .limit = limit_of(outcome),
          .text = tree.text(),
          .latex = tree.latex(),
          .fits_in_tex = tree.fits_in_tex()};
}

Drawing draw_graph(const WalkOptions& how,
                   const std::function<ReductionGraph(std::size_t most_terms)>& explore) {
  constexpr std::size_t readable_terms = 60;
  const std::size_t most_terms = how.limits.max_steps.value() + 1;
  const bool is_bound_by_steps = !how.elides || most_terms <= readable_terms;
  ReductionGraph graph = explore(is_bound_by_steps ? most_terms : readable_terms);
  // If it cannot be whole, its beginning says enough.
  constexpr std::size_t terms_of_a_beginning = 14;
  if (!is_bound_by_steps && !graph.has_user_rules && !graph.is_whole())
    graph = explore(terms_of_a_beginning);
  if (how.elides && graph.terms.size() > terms_of_a_beginning) fold_straight_stretches(graph);
  Drawing drawing{{graph_diagram(graph, how.elides)}, {}, graph_summary(graph)};
  if (is_bound_by_steps && !graph.is_whole()) {
    drawing.limit = Error(ErrorKind::limit, "the graph goes on beyond the picture" +
                                                advice("; --max-steps raises the limit"));
  }
  return drawing;
}

Drawing draw_side_by_side(const Script& script, const DrawOptions& options) {
  if (options.engines.size() == 1)
    throw UsageError("`draw compare` takes two strategies or more", "write --engine flat,uplink");
  for (const Engine* engine : options.engines) require_diagrams(*engine);
  return draw_comparison(options.engines, script, options.how);
}

}  // namespace

std::vector<std::string> diagram_names() {
  return {"ast", "env", "compare", "graph", "match", "derivation"};
}

Drawing draw(const Script& script, const DrawOptions& options) {
  const InDialect in_dialect(script.program.dialect);
  const WalkOptions& how = options.how;
  if (options.diagram == "ast") return draw_ast(script, options);
  if (options.diagram == "derivation") return draw_derivation(script, how);
  if (options.diagram == "compare") return draw_side_by_side(script, options);
  if (options.diagram == "match")
    return {{match_diagram(script, how.elides)}, {}, match_text(script)};
  if (options.diagram == "graph") {
    return draw_graph(how, [&](std::size_t most_terms) {
      if (script.program.dialect.is_lambda_calculus)
        return beta_graph(script.program, how.limits, most_terms);
      return reduce_in_every_order(script.program, how.limits, most_terms);
    });
  }
  if (options.diagram != "env") throw unknown_choice("diagram", options.diagram, diagram_names());
  const Engine& engine = only_engine(options, usual_strategy());
  require_diagrams(engine);
  return options.every_step ? draw_each_environment(engine, script, how)
                            : draw_environment(engine, script, how, options.step);
}

Drawing draw_rules(const trs::RuleSystem& system, const trs::Tree& term, const WalkOptions& how) {
  // Here the limit on steps counts terms. The work of finding them is bounded apart from that.
  Limits for_search = how.limits;
  for_search.max_steps = std::max(steps_for_comparing, *how.limits.max_steps);
  return draw_graph(how, [&](std::size_t most_terms) {
    return trs::reduction_graph(system, term, for_search, most_terms);
  });
}

}  // namespace funarg
